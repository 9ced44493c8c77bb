/* Go's types as C sees them, and the errors that become panics. */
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

/* The first error of the call that this thread is in, from malloc; or null. Go reaches its own thread
   storage by this model too, which takes no call. */
static __thread swig_error *quaff_pending __attribute__((tls_model("initial-exec")));
static swig_error quaff_no_room;

/* Calls Go, which panics and abandons the wrapper's frame. */
#ifdef __cplusplus
extern "C" {
#endif
static void Quaff_Panic(swig_error error);
#ifdef __cplusplus
}
#endif

SWIGINTERN QUAFF_COLD void Quaff_FileError(const char *message, uintptr_t thrown) {
  swig_error *error = quaff_pending ? NULL : (swig_error *)malloc(sizeof *error);
  if (error) {
    error->thrown = thrown;
    error->message = message ? (char *)malloc(strlen(message) + 1) : NULL;
    if (error->message) strcpy(error->message, message);
  }
  if (!quaff_pending) quaff_pending = error ? error : &quaff_no_room;
}

SWIGINTERN QUAFF_COLD swig_error Quaff_TakeError(swig_error *filed) {
  swig_error error = filed ? *filed : quaff_no_room;
  if (filed != &quaff_no_room) free(filed);
  return error;
}

SWIGINTERNINLINE swig_error *Quaff_Enter(void) {
  swig_error *outer = quaff_pending;
  quaff_pending = NULL;
  return outer;
}

/* This runs after all the wrapper's cleanup, so the panic skips none. A call that succeeds tells Go nothing. */
SWIGINTERNINLINE void Quaff_Leave(swig_error *const *outer) {
  swig_error *own = quaff_pending;
  quaff_pending = *outer;
  if (!QUAFF_LIKELY(!own)) Quaff_Panic(Quaff_TakeError(own));
}

#define QUAFF_ENTER swig_error *quaff_outer __attribute__((cleanup(Quaff_Leave))) = Quaff_Enter()
#define QUAFF_RAISE(code, message) ((void)(code), Quaff_FileError(message, 0))
#define QUAFF_RAISE_CURRENT quaff::raise_current()
#define QUAFF_HANDLE void *

/* Go leaves a short string here once it has copied it, and the next allocation frees it, which saves a call into C. The
   address chooses the place, so threads with heaps of their own seldom share a cache line. */
static uintptr_t quaff_spent[16][8];
/* An address, so shifted and masked, is the offset of its place in bytes. */
#define QUAFF_SPENT_SHIFT 20
#define QUAFF_SPENT_MASK (sizeof quaff_spent - sizeof *quaff_spent)

SWIGINTERNINLINE void Quaff_FreeSpent(const char *fresh) {
  uintptr_t *place = (uintptr_t *)(void *)((char *)quaff_spent + ((uintptr_t)fresh >> QUAFF_SPENT_SHIFT & QUAFF_SPENT_MASK));
  if (__atomic_load_n(place, __ATOMIC_RELAXED)) free((void *)__atomic_exchange_n(place, 0, __ATOMIC_ACQUIRE));
}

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
    Quaff_FreeSpent(copy.p);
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

#ifndef QUAFF_EXCEPTIONS
/* Nothing can unwind the frames of a function that a wrapper has called, so the panic abandons them. */
SWIGINTERN __attribute__((noreturn)) void _swig_gopanic(const char *message) {
  Quaff_FileError(message, 0);
  Quaff_Panic(Quaff_TakeError(Quaff_Enter()));
  abort();
}
#endif
