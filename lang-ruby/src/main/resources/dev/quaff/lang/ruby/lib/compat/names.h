/* SWIG's longer names for the functions on pointers, and those that its manual leaves out. */
#define SWIG_Ruby_CheckConvert SWIG_CheckConvert
#define SWIG_Ruby_ConvertPacked SWIG_ConvertPacked
#define SWIG_Ruby_NewPackedObj SWIG_NewPackedObj
#define SWIG_Ruby_GetModule SWIG_GetModule
#define SWIG_Ruby_InitRuntime SWIG_InitRuntime
#define SWIG_Ruby_MangleStr SWIG_MangleStr
#define SWIG_Ruby_define_class SWIG_define_class
#define SWIG_define_class(type) ((void)Quaff_OpaqueClass(type))
#define SWIG_RubyInitializeTrackings SWIG_InitRuntime
#define SWIG_RUBY_VOID_ANYARGS_FUNC VOIDFUNC
#define SWIG_RUBY_THREAD_BEGIN_BLOCK
#define SWIG_RUBY_THREAD_END_BLOCK
#define SWIG2NUM(address) ULL2NUM((uintptr_t)(address))
#define NUM2SWIG(number) ((uintptr_t)NUM2ULL(number))
#define swig_call_id rb_intern("call")
#define swig_arity_id rb_intern("arity")
#define getNullReferenceError() SWIG_Ruby_ErrorType(SWIG_NullReferenceError)
#define getObjectPreviouslyDeletedError() SWIG_Ruby_ErrorType(SWIG_ObjectPreviouslyDeletedError)

/* Code outside a wrapper calls this before it converts a pointer. */
SWIGINTERN void SWIG_InitRuntime(void) { (void)Quaff_State(); }

SWIGINTERN int SWIG_Ruby_isCallable(VALUE value) { return rb_respond_to(value, swig_call_id); }

/* Whether a Proc or a Method takes a number of arguments. */
SWIGINTERN int SWIG_Ruby_arity(VALUE callable, int count) {
  int arity;
  if (!rb_respond_to(callable, swig_arity_id)) return 0;
  arity = NUM2INT(rb_funcallv(callable, swig_arity_id, 0, NULL));
  return arity < 0 ? count >= -arity - 1 : count == arity;
}

/* What to raise for an object: itself if it is an exception, or else a RuntimeError that shows it. */
SWIGINTERN VALUE SWIG_Ruby_ExceptionType(swig_type_info *type QUAFF_UNUSED, VALUE value) {
  return Quaff_IsException(value) ? value : rb_exc_new_str(rb_eRuntimeError, rb_obj_as_string(value));
}

/* The mangled name of a wrapped pointer's type, or null. */
SWIGINTERN char *SWIG_MangleStr(VALUE value) {
  QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
  return instance ? (char *)instance->type->name : NULL;
}

/* Calls a function with the address and the object of each that is tracked. The function must not change which are. */
SWIGINTERN void SWIG_RubyIterateTrackings(void (*visit)(void *address, VALUE object)) {
  const QuaffTable *table = &Quaff_State()->tracked;
  const QuaffEntry *entry;
  size_t at;
  for (at = 0; at < table->capacity; ++at) {
    for (entry = table->buckets[at]; entry; entry = entry->next) visit((void *)entry->key, ((QuaffObject *)entry->value)->self);
  }
}
