/* Calling Ruby from C, and C through a Proc. */
typedef struct QuaffMessage {
  VALUE receiver;
  ID name;
  int count;
  const VALUE *arguments;
} QuaffMessage;

SWIGINTERN VALUE Quaff_Deliver(VALUE data) {
  const QuaffMessage *message = (const QuaffMessage *)data;
  return rb_funcallv(message->receiver, message->name, message->count, message->arguments);
}

/* Gives nil, or the failure. */
SWIGINTERN VALUE Quaff_Send(VALUE receiver, ID name, size_t count, const VALUE *arguments, VALUE *reply) {
  QuaffMessage message = {receiver, name, (int)count, arguments};
  return Quaff_Protect(Quaff_Deliver, (VALUE)&message, reply);
}

/* Wide text is made from a string's characters. Bytes that have no encoding are taken for UTF-8. */
SWIGINTERN int Quaff_ReadCharacters(VALUE value, const char **text, size_t *length) {
  VALUE encoding, encoded;
  if (!RB_TYPE_P(value, T_STRING)) return SWIG_TypeError;
  encoding = rb_str_new_cstr("UTF-8");
  return Quaff_ReadText(NIL_P(Quaff_Send(value, rb_intern("encode"), 1, &encoding, &encoded)) ? encoded : value, text, length);
}
#define Quaff_ReadUtf8 Quaff_ReadCharacters

SWIGINTERN int Quaff_IsCallable(VALUE value) { return rb_method_boundp(CLASS_OF(value), rb_intern("call"), 1); }

SWIGINTERN int Quaff_Call(VALUE callable, size_t count, const VALUE *arguments, VALUE *reply) {
  VALUE failure = Quaff_Send(callable, rb_intern("call"), count, arguments, reply);
  return NIL_P(failure) ? SWIG_OK : (*reply = failure, SWIG_ERROR);
}

typedef struct QuaffClosure {
  QuaffNative call;
  void *data;
  void (*release)(void *);
} QuaffClosure;

SWIGINTERN void Quaff_FreeClosure(void *data) {
  QuaffClosure *closure = (QuaffClosure *)data;
  closure->release(closure->data);
  ruby_xfree(closure);
}

SWIGINTERN VALUE Quaff_RunClosure(VALUE first QUAFF_UNUSED, VALUE holder, int count, const VALUE *arguments, VALUE block QUAFF_UNUSED) {
  QuaffClosure *closure = (QuaffClosure *)RTYPEDDATA_DATA(holder);
  VALUE reply = Qnil;
  return closure->call(closure->data, (size_t)count, arguments, &reply) < 0 ? Quaff_Raise(reply) : reply;
}

SWIGINTERN VALUE Quaff_NewCallable(QuaffNative call, void *data, void (*release)(void *)) {
  static rb_data_type_t type;
  QuaffClosure closure = {call, data, release};
  VALUE holder = rb_data_typed_object_zalloc(0, sizeof closure, Quaff_DataType(&type, "wrapped function", NULL, Quaff_FreeClosure));
  *(QuaffClosure *)RTYPEDDATA_DATA(holder) = closure;
  return rb_proc_new(Quaff_RunClosure, holder);
}
