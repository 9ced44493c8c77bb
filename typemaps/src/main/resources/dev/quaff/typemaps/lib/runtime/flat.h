/* What the flat C functions need from any language. The language's runtime defines:
     QUAFF_HANDLE                  the type in which it holds a pointer
     QUAFF_RAISE(code, message)    leaves an error for the caller, by a SWIG_* code or one of its own
     QUAFF_CODE_*                  its codes for the faults below, and for the standard exceptions
     QUAFF_RAISE_CURRENT           in C++, does that for the exception that is being handled */
#include <stdint.h>
#include <stdio.h>

/* For the runtime's memory, in code that follows the user's. That may have made malloc and free into macros. */
SWIGINTERN void *Quaff_AllocateOwn(size_t size) { return malloc(size); }
SWIGINTERN void Quaff_FreeOwn(const void *memory) { free((void *)memory); }

#define QUAFF_TO_POINTER(handle) ((uintptr_t)(handle))
#define QUAFF_TO_HANDLE(...) ((QUAFF_HANDLE)(uintptr_t)(__VA_ARGS__))

/* Initializes a number, a pointer or a struct. */
#ifdef __cplusplus
#define QUAFF_ZERO {}
#else
#define QUAFF_ZERO {0}
#endif

/* flat.hpp redefines this. A C wrapper jumps even if a C++ compiler builds it. */
#define SWIG_fail goto fail

#define SWIG_exception_fail(code, ...) \
  do {                                 \
    QUAFF_RAISE(code, (__VA_ARGS__));  \
    SWIG_fail;                         \
  } while (0)

#define QUAFF_NULL_SELF(name) SWIG_exception_fail(QUAFF_CODE_null_self, name ": the object is null or has been deleted")
#define QUAFF_NULL_REFERENCE(name) SWIG_exception_fail(QUAFF_CODE_null_argument, name " is null")
#define QUAFF_PURE_VIRTUAL(name) SWIG_exception_fail(QUAFF_CODE_pure_virtual, "Attempted to invoke pure virtual method " name)
#define QUAFF_PROTECTED(name) SWIG_exception_fail(SWIG_RuntimeError, name " is protected, and only a subclass's own object can call it")
#define QUAFF_OUT_OF_RANGE(name) SWIG_exception_fail(QUAFF_CODE_number_range, "the number is out of range for " name)
#define QUAFF_OUT_OF_MEMORY SWIG_exception_fail(SWIG_MemoryError, "out of memory")
#define QUAFF_RELEASE_SMART_POINTER delete smartarg1

#define SWIG_contract_assert(condition, message)                            \
  do {                                                                      \
    if (!(condition)) SWIG_exception_fail(QUAFF_CODE_contract, message); \
  } while (0)

/* The bytes in an array of characters whose size the interface does not give. Those in use are a safe guess. */
#if defined(__GNUC__)
#define QUAFF_ROOM_IN(array) (__builtin_object_size(array, 2) ? __builtin_object_size(array, 2) : strlen((const char *)array) + 1)
#else
#define QUAFF_ROOM_IN(array) (strlen((const char *)array) + 1)
#endif

/* A pointer to a member crosses as hexadecimal digits, two for each of its bytes. */
SWIGINTERN char *Quaff_PackBytes(char *text, const void *bytes, size_t size) {
  size_t at;
  for (at = 0; at < 2 * size; ++at) {
    text[at] = "0123456789abcdef"[((const unsigned char *)bytes)[at / 2] >> (at % 2 ? 0 : 4) & 15];
  }
  text[at] = 0;
  return text;
}

SWIGINTERN int Quaff_UnpackBytes(const char *text, void *bytes, size_t size) {
  size_t at;
  if (strlen(text) != 2 * size) return 0;
  for (at = 0; at < size; ++at) {
    char digits[3] = {text[2 * at], text[2 * at + 1], 0};
    ((unsigned char *)bytes)[at] = (unsigned char)strtoul(digits, NULL, 16);
  }
  return 1;
}
