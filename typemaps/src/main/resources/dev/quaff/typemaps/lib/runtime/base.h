/* What every wrapper needs, in any language: linkage, error codes and conversion results. */
#include <limits.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#if defined(__GNUC__)
#define QUAFF_UNUSED __attribute__((unused))
#define QUAFF_COLD __attribute__((cold, noinline))
#define QUAFF_NOINLINE __attribute__((noinline))
#define QUAFF_NOTHROW __attribute__((nothrow))
#define QUAFF_ALWAYS_INLINE inline __attribute__((always_inline))
#define QUAFF_HIDDEN __attribute__((visibility("hidden")))
#define QUAFF_LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define QUAFF_UNUSED
#define QUAFF_COLD
#define QUAFF_NOINLINE
#define QUAFF_NOTHROW
#define QUAFF_ALWAYS_INLINE inline
#define QUAFF_HIDDEN
#define QUAFF_LIKELY(condition) (condition)
#endif

/* Declares a function again, so that calls of it skip the linker's stub. */
#if defined(__GNUC__) && __GNUC__ >= 6 && !defined(__clang__) && defined(__ELF__)
#define QUAFF_NO_STUB(name) extern __typeof__(name) name __attribute__((noplt));
#else
#define QUAFF_NO_STUB(name)
#endif

#ifndef SWIGEXPORT
#if defined(_WIN32) || defined(__CYGWIN__)
#define SWIGEXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define SWIGEXPORT __attribute__((visibility("default")))
#else
#define SWIGEXPORT
#endif
#endif

#if !defined(SWIGSTDCALL) && defined(_WIN32)
#define SWIGSTDCALL __stdcall
#elif !defined(SWIGSTDCALL)
#define SWIGSTDCALL
#endif

#define SWIGUNUSED QUAFF_UNUSED
#define SWIGUNUSEDPARM(name) name QUAFF_UNUSED
#define SWIGINLINE inline
#define SWIGINTERN static QUAFF_UNUSED
#define SWIGINTERNINLINE static inline QUAFF_UNUSED
#define SWIGRUNTIME SWIGINTERN
#define SWIGRUNTIMEINLINE SWIGINTERNINLINE

#define SWIG_as_voidptr(pointer) ((void *)(const void *)(pointer))
#define SWIG_as_voidptrptr(pointer) ((void **)(pointer))

#define SWIG_UnknownError (-1)
#define SWIG_IOError (-2)
#define SWIG_RuntimeError (-3)
#define SWIG_IndexError (-4)
#define SWIG_TypeError (-5)
#define SWIG_DivisionByZero (-6)
#define SWIG_OverflowError (-7)
#define SWIG_SyntaxError (-8)
#define SWIG_ValueError (-9)
#define SWIG_SystemError (-10)
#define SWIG_AttributeError (-11)
#define SWIG_MemoryError (-12)
#define SWIG_NullReferenceError (-13)
#define SWIG_ERROR_RELEASE_NOT_OWNED (-200)

/* A conversion gives a negative error code, or else these bits. */
#define SWIG_OK 0
#define SWIG_ERROR (-1)
#define QUAFF_LOOSE 0x1   /* It succeeded only by an implicit conversion. */
#define SWIG_NEWOBJ 0x200 /* The caller must free the result. */
#define SWIG_TMPOBJ 0x400 /* The result is a temporary of the wrapper. */
#define SWIG_OLDOBJ SWIG_OK
#define SWIG_BADOBJ SWIG_ERROR
#define SWIG_IsOK(result) ((result) >= 0)
#define SWIG_ArgError(result) ((result) == SWIG_ERROR ? SWIG_TypeError : (result))
#define SWIG_IsNewObj(result) ((result) >= 0 && ((result) & SWIG_NEWOBJ))
#define SWIG_IsTmpObj(result) ((result) >= 0 && ((result) & SWIG_TMPOBJ))
#define SWIG_AddNewMask(result) ((result) < 0 ? (result) : (result) | SWIG_NEWOBJ)
#define SWIG_DelNewMask(result) ((result) < 0 ? (result) : (result) & ~SWIG_NEWOBJ)
#define SWIG_AddTmpMask(result) ((result) < 0 ? (result) : (result) | SWIG_TMPOBJ)
#define SWIG_AddCast(result) ((result) < 0 ? (result) : (result) | QUAFF_LOOSE)

/* For a typecheck typemap: 0 for no match, 1 for an exact one, 2 for a loose one. */
SWIGINTERNINLINE int SWIG_CheckState(int result) {
  return result < 0 ? 0 : 1 + (result & QUAFF_LOOSE);
}

#ifdef __cplusplus
#define QUAFF_NEW_ARRAY(type, count) (new type[count]())
#define QUAFF_DELETE_ARRAY(pointer) (delete[] (pointer))
#else
#define QUAFF_NEW_ARRAY(type, count) ((type *)calloc((count), sizeof(type)))
#define QUAFF_DELETE_ARRAY(pointer) free((void *)(pointer))
#define QUAFF_TYPEOF(expression) __typeof__(expression)
#define decltype(...) __typeof__(__VA_ARGS__)
#define QUAFF_TRY
#define QUAFF_CATCH(handler)
#endif

/* A copy of some characters, for QUAFF_DELETE_ARRAY to free. */
SWIGINTERN char *Quaff_CopyChars(const char *text, size_t size) {
  char *copy = QUAFF_NEW_ARRAY(char, size);
  return copy ? (char *)memcpy(copy, text, size) : NULL;
}

SWIGINTERN char *Quaff_CopyString(const char *text) {
  return text ? Quaff_CopyChars(text, strlen(text) + 1) : NULL;
}

/* The length of the text in an array, which need not end in a NUL. */
SWIGINTERN size_t SWIG_strnlen(const char *text, size_t size) {
  const char *end = (const char *)memchr(text, 0, size);
  return end ? (size_t)(end - text) : size;
}
