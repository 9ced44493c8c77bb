/* Go's types as C sees them, and the errors that become panics. */
#include <errno.h>
#include <stdint.h>

typedef ptrdiff_t intgo;
typedef size_t uintgo;
__extension__ typedef float _Complex swig_complex64;
__extension__ typedef double _Complex swig_complex128;
typedef struct { char *p; intgo n; } _gostring_;
typedef struct { void *array; intgo len; intgo cap; } _goslice_;

#ifdef __cplusplus
typedef bool swig_bool;
#define QUAFF_EMPTY(Type) Type()
#else
typedef _Bool swig_bool;
#define QUAFF_EMPTY(Type) (Type){0}
#endif

/* A message from malloc, or else the handle of what an overrider panicked with. */
typedef struct { char *message; uintptr_t thrown; } swig_error;

/* A goroutine may change threads between two calls, so a function that fails files its error under a
   number, and leaves that in errno. A call that succeeds then costs no allocation. */
typedef struct Quaff_Filed {
  struct Quaff_Filed *next;
  int number;
  swig_error error;
} Quaff_Filed;

static Quaff_Filed *quaff_filed;
static int quaff_last_number;
static char quaff_filing;
static __thread int quaff_pending;

#define QUAFF_LOCK_FILES() while (__atomic_test_and_set(&quaff_filing, __ATOMIC_ACQUIRE)) {}
#define QUAFF_UNLOCK_FILES() __atomic_clear(&quaff_filing, __ATOMIC_RELEASE)

SWIGINTERN swig_error Quaff_TakeError(int number) {
  swig_error error = {NULL, 0};
  Quaff_Filed **link = &quaff_filed, *found;
  QUAFF_LOCK_FILES();
  while (*link && (*link)->number != number) link = &(*link)->next;
  found = *link;
  if (found) *link = found->next;
  QUAFF_UNLOCK_FILES();
  if (found) error = found->error;
  free(found);
  return error;
}

/* The first error of a call is the one that counts. */
SWIGINTERN QUAFF_COLD void Quaff_FileError(const char *message, uintptr_t thrown) {
  Quaff_Filed *filed = quaff_pending ? NULL : (Quaff_Filed *)calloc(1, sizeof *filed);
  if (!filed) {
    quaff_pending = quaff_pending ? quaff_pending : INT_MAX;
    return;
  }
  filed->error.thrown = thrown;
  filed->error.message = message ? (char *)malloc(strlen(message) + 1) : NULL;
  if (filed->error.message) strcpy(filed->error.message, message);
  QUAFF_LOCK_FILES();
  quaff_pending = filed->number = quaff_last_number = quaff_last_number % (INT_MAX - 1) + 1;
  filed->next = quaff_filed;
  quaff_filed = filed;
  QUAFF_UNLOCK_FILES();
}

SWIGINTERNINLINE int Quaff_Enter(void) {
  int outer = quaff_pending;
  quaff_pending = 0;
  return outer;
}

SWIGINTERNINLINE void Quaff_Leave(const int *outer) {
  errno = quaff_pending;
  quaff_pending = *outer;
}

#define QUAFF_ENTER int quaff_outer __attribute__((cleanup(Quaff_Leave))) = Quaff_Enter()
#define QUAFF_RAISE(code, message) ((void)(code), Quaff_FileError(message, 0))
#define QUAFF_RAISE_CURRENT quaff::raise_current()
#define QUAFF_HANDLE void *

/* A copy for swigCopyString to free. */
SWIGINTERN _gostring_ Swig_AllocateString(const char *text, size_t size) {
  _gostring_ copy;
  copy.p = (char *)malloc(size + 1);
  copy.n = copy.p ? (intgo)size : 0;
  if (!copy.p) {
    Quaff_FileError("there is no room for a string", 0);
  } else {
    if (size) memcpy(copy.p, text, size);
    copy.p[size] = 0;
  }
  return copy;
}

SWIGINTERN _gostring_ Quaff_AllocateText(const char *text) {
  return Swig_AllocateString(text, text ? strlen(text) : 0);
}

/* A panic has only a message, so all faults share a code. */
enum {
  QUAFF_CODE_null_self, QUAFF_CODE_null_argument = 0, QUAFF_CODE_number_range = 0, QUAFF_CODE_contract = 0,
  QUAFF_CODE_pure_virtual = 0, QUAFF_CODE_exception = 0, QUAFF_CODE_bad_cast = 0, QUAFF_CODE_bad_exception = 0,
  QUAFF_CODE_logic_error = 0, QUAFF_CODE_domain_error = 0, QUAFF_CODE_runtime_error = 0,
  QUAFF_CODE_invalid_argument = 0, QUAFF_CODE_length_error = 0, QUAFF_CODE_out_of_range = 0,
  QUAFF_CODE_range_error = 0, QUAFF_CODE_overflow_error = 0, QUAFF_CODE_underflow_error = 0
};

#ifndef __cplusplus
#define _swig_gopanic(message) SWIG_exception_fail(SWIG_RuntimeError, message)
#endif
