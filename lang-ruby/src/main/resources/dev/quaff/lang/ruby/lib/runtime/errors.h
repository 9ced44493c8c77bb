/* Errors. Ruby raises by longjmp, so a wrapper first cleans up and leaves its C++ scopes, and only then raises. */

SWIGINTERN VALUE Quaff_OwnError(const char *name) {
  return rb_const_defined(rb_cObject, rb_intern(name)) ? rb_path2class(name) : rb_define_class(name, rb_eRuntimeError);
}

SWIGINTERN VALUE SWIG_Ruby_ErrorType(int code) {
  switch (code) {
  case SWIG_MemoryError: return rb_eNoMemError;
  case SWIG_IOError: return rb_eIOError;
  case SWIG_IndexError: return rb_eIndexError;
  case SWIG_TypeError: return rb_eTypeError;
  case SWIG_DivisionByZero: return rb_eZeroDivError;
  case SWIG_OverflowError: return rb_eRangeError;
  case SWIG_SyntaxError: return rb_eSyntaxError;
  case SWIG_ValueError: return rb_eArgError;
  case SWIG_SystemError: return rb_eFatal;
  case SWIG_NullReferenceError: return Quaff_OwnError("NullReferenceError");
  case SWIG_ObjectPreviouslyDeletedError: return Quaff_OwnError("ObjectPreviouslyDeleted");
  default: return rb_eRuntimeError;
  }
}
#define SWIG_ErrorType SWIG_Ruby_ErrorType

SWIGINTERN QUAFF_COLD VALUE Quaff_NewError(int code, const char *message) {
  return rb_exc_new_str(SWIG_Ruby_ErrorType(code), rb_utf8_str_new_cstr(message ? message : ""));
}

SWIGINTERN int Quaff_IsException(VALUE value) {
  return (RB_TYPE_P(value, T_OBJECT) || RB_TYPE_P(value, T_DATA)) && RTEST(rb_obj_is_kind_of(value, rb_eException));
}

/* The exception for something that C++ has thrown. */
SWIGINTERN QUAFF_COLD VALUE Quaff_Thrown(VALUE value, const char *type) {
  if (Quaff_IsException(value)) return value;
  return rb_exc_new_str(rb_eRuntimeError, Quaff_ObjectOf(value) ? rb_sprintf("C++ has thrown a %s", type) : rb_obj_as_string(value));
}

/* Calls Ruby code, and gives nil or else its failure: an exception, or the number of a jump such as throw or break. */
SWIGINTERN VALUE Quaff_Protect(VALUE (*call)(VALUE), VALUE argument, VALUE *reply) {
  int jump = 0;
  VALUE error;
  *reply = rb_protect(call, argument, &jump);
  if (!jump) return Qnil;
  if (!Quaff_IsException(error = rb_errinfo())) return INT2FIX(jump);
  rb_set_errinfo(Qnil);
  return error;
}

/* Raises a failure, if there is one. */
SWIGINTERN VALUE Quaff_Raise(VALUE failure) {
  if (NIL_P(failure)) return Qnil;
  if (!FIXNUM_P(failure)) rb_exc_raise(failure);
  /* Ruby holds the target of a jump as its current error, which a destructor may have replaced. */
  if (NIL_P(rb_errinfo()) || Quaff_IsException(rb_errinfo())) rb_raise(rb_eLocalJumpError, "a jump through C++ was lost");
  rb_jump_tag(FIX2INT(failure));
  return Qnil;
}

/* The generated wrappers are compiled with QUAFF_FAIL_LATER. Other code has no label to go to. */
#define QUAFF_FAIL_NOW(failure) (void)Quaff_Raise(failure)
#define QUAFF_FAIL_LATER(failure) \
  do {                            \
    quaff_error = (failure);      \
    goto fail;                    \
  } while (0)
#define QUAFF_FAIL QUAFF_FAIL_NOW

#define SWIG_fail goto fail
#define SWIG_Error(code, message) QUAFF_FAIL_NOW(Quaff_NewError(code, message))
#define SWIG_exception(code, message) QUAFF_FAIL(Quaff_NewError(code, message))
#define SWIG_exception_fail SWIG_exception
#define SWIG_Raise(value, name, type) QUAFF_FAIL(Quaff_Thrown(value, name))
#define SWIG_contract_assert(condition, message)                  \
  do {                                                            \
    if (!(condition)) SWIG_exception(SWIG_RuntimeError, message); \
  } while (0)

/* The value is Qundef if it is not known. */
SWIGINTERN QUAFF_COLD VALUE Quaff_BadValue(int code, const char *name, int number, const char *type, VALUE value) {
  char room[QUAFF_MESSAGE_SIZE];
  QuaffObject *object = Quaff_ObjectOf(value);
  VALUE text = rb_utf8_str_new_cstr(Quaff_DescribeBadValue(room, code, name, number, type));
  if (object && (!object->instance.type || code == SWIG_ObjectPreviouslyDeletedError)) {
    code = SWIG_ObjectPreviouslyDeletedError;
    rb_str_cat_cstr(text, ", got an object that is already released or was never constructed");
  } else if (value != Qundef) {
    rb_str_catf(text, code == SWIG_OverflowError ? ", got %s out of range" : ", got %s", rb_obj_classname(value));
  }
  return rb_exc_new_str(SWIG_Ruby_ErrorType(Quaff_ErrorCode(code)), text);
}

#define QUAFF_BAD_VALUE(code, name, number, type) QUAFF_FAIL(Quaff_BadValue(code, name, number, type, Qundef))
#define QUAFF_CHECK_VALUE(conversion, name, number, type, value)                           \
  do {                                                                                     \
    int quaff_code = (conversion);                                                         \
    if (quaff_code < 0) QUAFF_FAIL(Quaff_BadValue(quaff_code, name, number, type, value)); \
  } while (0)
#define QUAFF_NULL_SELF(name) SWIG_exception(SWIG_ObjectPreviouslyDeletedError, "in method '" name "', the object is already released")

/* The text lasts until the next call. */
SWIGINTERN QUAFF_COLD const char *Ruby_Format_TypeError(const char *message, const char *type, const char *name, int number, VALUE value) {
  static char room[QUAFF_MESSAGE_SIZE];
  snprintf(room, sizeof room, "%sin method '%s', argument %d of type '%s', got %s", message ? message : "", name, number, type, rb_obj_classname(value));
  return room;
}

/* The greatest count is -1 for any. */
SWIGINTERN QUAFF_COLD VALUE Quaff_BadCount(int count, int least, int most) {
  VALUE text = rb_sprintf("wrong number of arguments (given %d, expected %d", count, least);
  if (most != least) rb_str_catf(text, most < 0 ? "+" : "..%d", most);
  return rb_exc_new_str(rb_eArgError, rb_str_cat_cstr(text, ")"));
}
#define QUAFF_EXPECT_COUNT(least, most) \
  if (argc < (least) || ((most) >= 0 && argc > (most))) return Quaff_Raise(Quaff_BadCount(argc, least, most))

#define QUAFF_FORWARD argc, argv, self

/* It does something only in a module that C++ can call back. */
#define QUAFF_CHECK_THREADS
