/* What a language implements for the shared runtime. A handle that a function gives is a temporary of the language,
   which the caller need not free. None of these may leave by longjmp. */
#include <stdio.h>

typedef struct QuaffInstance QuaffInstance;

SWIGINTERN int Quaff_IsNull(QuaffHandle value);
SWIGINTERN QuaffHandle Quaff_NewNull(void);

/* Each gives SWIG_OK, QUAFF_LOOSE if the value is of another kind and yet will do, or an error code. An integer is
   read as its sign, and its bits in two's complement. Text is lent, and has a NUL after it. */
SWIGINTERN int Quaff_ReadInteger(QuaffHandle value, unsigned long long *bits, int *negative);
SWIGINTERN int Quaff_ReadDouble(QuaffHandle value, double *out);
SWIGINTERN int Quaff_ReadBool(QuaffHandle value, int *out);
SWIGINTERN int Quaff_ReadText(QuaffHandle value, const char **text, size_t *length);
SWIGINTERN QuaffHandle Quaff_NewSigned(long long value);
SWIGINTERN QuaffHandle Quaff_NewUnsigned(unsigned long long value);
SWIGINTERN QuaffHandle Quaff_NewDouble(double value);
SWIGINTERN QuaffHandle Quaff_NewBool(int value);
SWIGINTERN QuaffHandle Quaff_NewText(const char *text, size_t length);

/* Each gives a list for Quaff_ListItem. That of a map has keys and values in turn, and its count is of both. */
SWIGINTERN int Quaff_ReadList(QuaffHandle value, QuaffHandle *list, size_t *count);
SWIGINTERN int Quaff_ReadMap(QuaffHandle value, QuaffHandle *list, size_t *count);
SWIGINTERN QuaffHandle Quaff_ListItem(QuaffHandle list, size_t at);
SWIGINTERN QuaffHandle Quaff_NewList(void);
SWIGINTERN void Quaff_ListAppend(QuaffHandle list, QuaffHandle item);
SWIGINTERN void Quaff_ListPut(QuaffHandle list, size_t at, QuaffHandle item);
SWIGINTERN QuaffHandle Quaff_NewMap(void);
SWIGINTERN void Quaff_MapPut(QuaffHandle map, QuaffHandle key, QuaffHandle value);

/* The record behind a wrapped pointer, or null. Where a pointer is only text, the spare record is filled and given. */
SWIGINTERN QuaffInstance *Quaff_InstanceOf(QuaffHandle value, QuaffInstance *spare);
/* An object with a copy of the record, for Quaff_Finalise when it goes. The flags are those of SWIG_NewPointerObj. */
SWIGINTERN QuaffHandle Quaff_NewInstance(const QuaffInstance *record, int flags);

/* A variable, null at first, that all the loaded modules with this type table see. */
SWIGINTERN void **Quaff_SharedSlot(void);

/* Keeps a value alive, and gives the handle to use until Quaff_Release. That may come after the interpreter has ended. */
SWIGINTERN QuaffHandle Quaff_Retain(QuaffHandle value);
SWIGINTERN void Quaff_Release(QuaffHandle retained);
/* A temporary for the same value, which outlasts the release of a retained one. */
SWIGINTERN QuaffHandle Quaff_NewAlias(QuaffHandle value);

/* The value that is raised for a code such as SWIG_TypeError. */
SWIGINTERN QuaffHandle Quaff_NewError(int code, const char *message);

/* Only std_function.i needs these. A call gives SWIG_OK and a result, or else SWIG_ERROR and the value that was raised. */
typedef int (*QuaffNative)(void *data, size_t count, const QuaffHandle *arguments, QuaffHandle *reply);
SWIGINTERN int Quaff_IsCallable(QuaffHandle value);
SWIGINTERN int Quaff_Call(QuaffHandle callable, size_t count, const QuaffHandle *arguments, QuaffHandle *reply);
SWIGINTERN QuaffHandle Quaff_NewCallable(QuaffNative call, void *data, void (*release)(void *));

/* Opens each callback. A language may define it to free the temporaries as the callback returns. */
#ifndef QUAFF_CALLBACK_SCOPE
#define QUAFF_CALLBACK_SCOPE
#endif

/* Failures. */
#define QUAFF_VARIABLE (-1)
#define QUAFF_MESSAGE_SIZE 1024

SWIGINTERN QUAFF_COLD const char *Quaff_DescribeBadValue(char *room, int code, const char *name, int number, const char *type) {
  const char *null = code == SWIG_NullReferenceError ? "invalid null reference " : "";
  if (number == QUAFF_VARIABLE) {
    snprintf(room, QUAFF_MESSAGE_SIZE, "%sin variable '%s' of type '%s'", null, name, type);
  } else if (code == SWIG_ERROR_RELEASE_NOT_OWNED) {
    snprintf(room, QUAFF_MESSAGE_SIZE, "in method '%s', cannot release ownership as memory is not owned for argument %d of type '%s'", name, number, type);
  } else {
    snprintf(room, QUAFF_MESSAGE_SIZE, "%sin method '%s', argument %d of type '%s'", null, name, number, type);
  }
  return room;
}

/* Before SWIG 4.3, a null reference is a ValueError. */
#ifdef QUAFF_HAS_NULL_REFERENCE_ERROR
#define QUAFF_NULL_REFERENCE_CODE SWIG_NullReferenceError
#else
#define QUAFF_NULL_REFERENCE_CODE SWIG_ValueError
#endif

SWIGINTERNINLINE int Quaff_ErrorCode(int result) {
  if (result == SWIG_NullReferenceError) return QUAFF_NULL_REFERENCE_CODE;
  return result == SWIG_ERROR_RELEASE_NOT_OWNED ? SWIG_RuntimeError : SWIG_ArgError(result);
}

/* Fails the wrapper if a conversion has. The language defines QUAFF_BAD_VALUE, which must not return. */
#define QUAFF_CHECK(conversion, name, number, type)                      \
  do {                                                                   \
    int quaff_code = (conversion);                                       \
    if (quaff_code < 0) QUAFF_BAD_VALUE(quaff_code, name, number, type); \
  } while (0)
#define QUAFF_NULL_REFERENCE(name) SWIG_exception_fail(QUAFF_NULL_REFERENCE_CODE, "invalid null reference for '" name "'")
