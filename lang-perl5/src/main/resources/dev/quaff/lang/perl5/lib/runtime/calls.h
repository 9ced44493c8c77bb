/* What wrappers are written with. A failing step sets $@ and goes to the label "fail". Only when the wrapper has
   cleaned up does it die, since that runs no destructor. */
#define SWIG_fail goto fail
#define QUAFF_FAIL_AFTER(call) \
  do {                         \
    call;                      \
    SWIG_fail;                 \
  } while (0)

#define SWIG_Error(code, message) ((void)Quaff_NewError(code, message))
#define SWIG_exception_fail(code, message) QUAFF_FAIL_AFTER(SWIG_Error(code, message))
#define SWIG_croak(message) SWIG_exception_fail(SWIG_RuntimeError, message)
#define SWIG_croak_null() croak_sv(Quaff_NewAlias(ERRSV))
#define QUAFF_RAISE(value) QUAFF_FAIL_AFTER(Quaff_SetError(value))
#define QUAFF_BAD_VALUE(code, name, number, type) QUAFF_FAIL_AFTER(Quaff_BadValue(code, name, number, type))
#define QUAFF_NULL_SELF(name) SWIG_exception_fail(SWIG_ValueError, "in method '" name "', the object is undef or has been released")
#define SWIG_contract_assert(condition, message) \
  do {                                           \
    if (!(condition)) SWIG_croak(message);       \
  } while (0)

SWIGINTERN QUAFF_COLD SV *Quaff_SetError(SV *error) {
  sv_setsv_flags(ERRSV, error, SV_NOSTEAL);
  return error;
}

SWIGINTERN const char *SWIG_Perl_ErrorType(int code) {
  static const char *const names[] = {"IOError",     "RuntimeError", "IndexError",  "TypeError",      "ZeroDivisionError", "OverflowError",
                                      "SyntaxError", "ValueError",   "SystemError", "AttributeError", "MemoryError",       "NullReferenceError"};
  return code <= SWIG_IOError && code >= SWIG_NullReferenceError ? names[SWIG_IOError - code] : "RuntimeError";
}
#define SWIG_ErrorType SWIG_Perl_ErrorType

/* It also sets $@, which a handler that only says SWIG_fail relies on. */
SWIGINTERN QUAFF_COLD SV *Quaff_NewError(int code, const char *message) {
  return Quaff_SetError(sv_2mortal(newSVpvf("%s %s", SWIG_Perl_ErrorType(code), message ? message : "")));
}

SWIGINTERN QUAFF_COLD void Quaff_BadValue(int code, const char *name, int number, const char *type) {
  char room[QUAFF_MESSAGE_SIZE];
  SWIG_Error(Quaff_ErrorCode(code), Quaff_DescribeBadValue(room, code, name, number, type));
}

/* Checks the count, fetches what is tied, and copies the arguments, since the results take their place on the stack. */
SWIGINTERN void Quaff_TakeArguments(I32 ax, I32 items, I32 least, I32 most, const char *usage, SV **arguments, I32 room) {
  I32 at;
  if (items < least || items > most) croak("RuntimeError Usage: %s;", usage);
  for (at = 0; at < room; ++at) {
    arguments[at] = at < items ? ST(at) : &PL_sv_undef;
    SvGETMAGIC(arguments[at]);
  }
}

/* The same for a function that chooses among overloads, which leaves the mark for the one that it calls. */
SWIGINTERN I32 Quaff_PeekArguments(I32 ax) {
  I32 at, count = (I32)(PL_stack_sp - PL_stack_base) - ax + 1;
  for (at = 0; at < count; ++at) SvGETMAGIC(ST(at));
  return count;
}

/* In C, another name for a function that a local of the wrapper hides. */
#define QUAFF_OUTER_NAME(name) static QUAFF_TYPEOF(&name) const quaff_outer_##name = name

/* A callback may have moved the stack. */
#define QUAFF_MAKE_ROOM(count)     \
  do {                             \
    SPAGAIN;                       \
    EXTEND(SP, (argvi + (count))); \
  } while (0)

#define QUAFF_OUTPUT(place, ...)        \
  do {                                  \
    SV *quaff_output = (__VA_ARGS__);   \
    place = quaff_output;               \
    ++argvi;                            \
  } while (0)

#define QUAFF_APPEND(...)                   \
  do {                                      \
    QUAFF_MAKE_ROOM(2);                     \
    QUAFF_OUTPUT(ST(argvi), __VA_ARGS__);   \
  } while (0)

SWIGINTERN int Quaff_IsReleased(SV *value) {
  QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
  return instance ? !instance->ptr : Quaff_IsNull(value);
}

/* After a destructor has been called by name. */
SWIGINTERN void Quaff_Forget(SV *value) {
  QuaffRecord *record = Quaff_RecordOf(value);
  if (!record) return;
  Quaff_Dispose(record);
  record->instance.ptr = NULL;
}
#define QUAFF_RELEASE_SMART_POINTER Quaff_Forget(quaff_arguments[0])

#define QUAFF_NO_OVERLOAD(name, prototypes) QUAFF_FAIL_AFTER(Quaff_NoOverload(name, prototypes))
SWIGINTERN QUAFF_COLD void Quaff_NoOverload(const char *name, const char *prototypes) {
  sv_setsv(ERRSV, Perl_mess(aTHX_ "No matching function for overloaded '%s'", name));
  sv_catpvf(ERRSV, "  Possible C/C++ prototypes are:\n%s", prototypes);
}
