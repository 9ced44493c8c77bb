/* Failing. As a value, an error is a list of its message and its return options. */
#define SWIG_fail goto fail
#define SWIG_Error(code, message) Quaff_SetError(interp, Quaff_NewError(code, message))
#define SWIG_exception_fail(code, message) \
  do {                                     \
    SWIG_Error(code, message);             \
    SWIG_fail;                             \
  } while (0)
#define SWIG_contract_assert(condition, message)                      \
  do {                                                                \
    if (!(condition)) SWIG_exception_fail(SWIG_RuntimeError, message); \
  } while (0)

#define QUAFF_BAD_VALUE(code, name, number, type)     \
  do {                                                \
    Quaff_BadValue(interp, code, name, number, type); \
    SWIG_fail;                                        \
  } while (0)
#define QUAFF_RAISE(value, type)               \
  do {                                         \
    SWIG_Tcl_SetErrorObj(interp, type, value); \
    SWIG_fail;                                 \
  } while (0)
#define QUAFF_CHECK_COUNT(least, most, usage)    \
  if (objc - 1 < (least) || objc - 1 > (most)) { \
    Quaff_WrongCount(interp, usage);             \
    SWIG_fail;                                   \
  }
#define QUAFF_NULL_SELF(name) SWIG_exception_fail(SWIG_ValueError, "in method '" name "', the object is NULL or has been deleted")

SWIGINTERN const char *SWIG_Tcl_ErrorType(int code) {
  static const char *const names[] = {"UnknownError", "IOError", "RuntimeError", "IndexError", "TypeError", "ZeroDivisionError", "OverflowError",
                                      "SyntaxError", "ValueError", "SystemError", "AttributeError", "MemoryError", "NullReferenceError"};
  return code <= SWIG_UnknownError && code >= SWIG_NullReferenceError ? names[-1 - code] : "RuntimeError";
}
#define SWIG_ErrorType SWIG_Tcl_ErrorType

SWIGINTERN QUAFF_COLD Tcl_Obj *Quaff_NewError(int code, const char *message) {
  Tcl_Obj *parts[2], *text = Quaff_NewText(message ? message : "", message ? strlen(message) : 0);
  parts[0] = Tcl_ObjPrintf("%s ", SWIG_ErrorType(code));
  parts[1] = Tcl_ObjPrintf("-code error -level 0 -errorcode {SWIG %s}", SWIG_ErrorType(code));
  Tcl_AppendToObj(parts[0], text->bytes, text->length);
  Tcl_DecrRefCount(text);
  return Tcl_NewListObj(2, parts);
}

/* The error that the interpreter has now. */
SWIGINTERN QUAFF_COLD Tcl_Obj *Quaff_TakeError(Tcl_Interp *interp) {
  Tcl_Obj *parts[2];
  parts[0] = Tcl_GetObjResult(interp);
  parts[1] = Tcl_GetReturnOptions(interp, TCL_ERROR);
  return Tcl_NewListObj(2, parts);
}

SWIGINTERN QUAFF_COLD int Quaff_SetError(Tcl_Interp *interp, Tcl_Obj *error) {
  Tcl_IncrRefCount(error);
  Tcl_ResetResult(interp);
  Tcl_SetReturnOptions(interp, Quaff_ListItem(error, 1));
  Tcl_SetObjResult(interp, Quaff_ListItem(error, 0));
  Tcl_DecrRefCount(error);
  return TCL_ERROR;
}

SWIGINTERN QUAFF_COLD void SWIG_Tcl_SetErrorObj(Tcl_Interp *interp, const char *type, Tcl_Obj *value) {
  Tcl_IncrRefCount(value);
  Tcl_ResetResult(interp);
  Tcl_SetObjResult(interp, value);
  Tcl_SetErrorCode(interp, "SWIG", type, (char *)NULL);
  Tcl_DecrRefCount(value);
}

SWIGINTERN QUAFF_COLD void SWIG_Tcl_SetErrorMsg(Tcl_Interp *interp, const char *type, const char *message) {
  SWIG_Tcl_SetErrorObj(interp, type, Tcl_ObjPrintf("%s %s", type, message));
}

SWIGINTERN QUAFF_COLD void Quaff_BadValue(Tcl_Interp *interp, int code, const char *name, int number, const char *type) {
  char room[QUAFF_MESSAGE_SIZE];
  SWIG_Error(Quaff_ErrorCode(code), Quaff_DescribeBadValue(room, code, name, number, type));
}

SWIGINTERN QUAFF_COLD int Quaff_WrongCount(Tcl_Interp *interp, const char *usage) {
  Tcl_WrongNumArgs(interp, 0, NULL, usage);
  return TCL_ERROR;
}

SWIGINTERN QUAFF_COLD void Quaff_NoOverload(Tcl_Interp *interp, const char *name, const char *prototypes) {
  Tcl_SetObjResult(interp, Tcl_ObjPrintf("Wrong number or type of arguments for overloaded function '%s'.\n  Possible C/C++ prototypes are:\n%s", name, prototypes));
  Tcl_SetErrorCode(interp, "SWIG", "TypeError", (char *)NULL);
}
