/* Without -threads, a call keeps the interpreter's lock. If it then waits for a thread of C++'s own that calls an
   overrider, each would wait for the other. So while such a thread waits, a watcher looks for a call that goes on
   holding the lock, and releases the lock for it. The call takes it again when it ends.

   That is safe only if the interface does not use Python's API, which a call could be in the middle of. And CPython lets
   one thread release another's lock only before 3.12. Later, a call releases the lock from its start if Python runs no
   other thread. In all other cases the watcher can only say what to do. */
#include <atomic>
#include <stdio.h>

#define QUAFF_LENDING_NAME "_quaff_lending_1"

namespace quaff {
namespace {

/* All modules share this, since the call and the overrider may be in different ones. */
struct Lending {
  std::atomic<PyThreadState *> caller; /* The thread that is in a wrapped call, and may have the lock. */
  std::atomic<unsigned> calls;         /* Tells one call from the next. */
  std::atomic<int> attention;          /* Unless it is zero, the end of a call must look at the rest. */
  std::atomic<int> visitors;           /* The threads of C++'s own that are calling Python. */
  PyThread_type_lock mutex;            /* Guards the rest. */
  int waiting;
  bool is_watched;
  PyThreadState *released[64];         /* The callers whose lock has been released for them. */

  PyThreadState **find(PyThreadState *state) {
    for (PyThreadState *&each : released) {
      if (each == state) return &each;
    }
    return nullptr;
  }
};

struct LendingGuard {
  explicit LendingGuard(Lending *shared) : mutex(shared->mutex) { PyThread_acquire_lock(mutex, WAIT_LOCK); }
  ~LendingGuard() { PyThread_release_lock(mutex); }
  PyThread_type_lock mutex;
};

Lending own_lending;
Lending *lending = &own_lending;

/* For the module's initialisation. A failure leaves an error set. */
SWIGINTERN void open_lending() {
  if (PyObject *known = PySys_GetObject(QUAFF_LENDING_NAME)) {
    if (void *shared = PyCapsule_GetPointer(known, QUAFF_LENDING_NAME)) lending = static_cast<Lending *>(shared);
    return;
  }
  own_lending.mutex = PyThread_allocate_lock();
  Ref capsule(own_lending.mutex ? PyCapsule_New(&own_lending, QUAFF_LENDING_NAME, nullptr) : PyErr_NoMemory());
  if (capsule) PySys_SetObject(QUAFF_LENDING_NAME, capsule);
}

/* Deals with a call that has held the lock for some ticks, while another thread waits. */
SWIGINTERN void relieve(PyThreadState *caller, int ticks) {
#if PY_VERSION_HEX < 0x030C0000 && !defined(QUAFF_INTERFACE_USES_PYTHON)
  PyThreadState **place = lending->find(nullptr);
  /* Python code would have let go of the lock by now. */
  if (ticks >= 2 && place && _PyThreadState_UncheckedGet() == caller) {
    *place = PyEval_SaveThread();
    ++lending->attention;
  }
#else
  if (ticks == 1000 && caller) {
    fputs("A C++ thread waits to call Python, while a wrapped call holds the interpreter's lock. "
          "If that call waits for the thread, generate the module with -threads.\n", stderr);
  }
#endif
}

SWIGINTERN void watch(void *) {
  const PY_TIMEOUT_T tick_microseconds = 5000;
  PyThread_type_lock timer = PyThread_allocate_lock();
  unsigned last_call = lending->calls - 1;
  int ticks = 0;
  if (timer) PyThread_acquire_lock(timer, WAIT_LOCK);
  for (;;) {
    /* A call ends without a fence. The pause is what lets it see that attention is wanted, and this see that it has ended. */
    if (timer) PyThread_acquire_lock_timed(timer, tick_microseconds, 0);
    LendingGuard guard(lending);
    if (!lending->waiting || !timer) {
      lending->is_watched = false;
      --lending->attention;
      break;
    }
    unsigned call = lending->calls;
    ticks = call == last_call ? ticks + 1 : 0;
    last_call = call;
    if (PyThreadState *caller = lending->caller) relieve(caller, ticks);
  }
  if (timer) PyThread_free_lock(timer);
}

inline void begin_lending(PyThreadState *caller) {
  lending->calls.store(lending->calls.load(std::memory_order_relaxed) + 1, std::memory_order_relaxed);
  lending->caller.store(caller, std::memory_order_release);
}

/* Afterwards the watcher leaves this thread alone. Tells whether it has released the lock. */
inline bool end_lending(PyThreadState *caller, bool forgets) {
  lending->caller.store(nullptr, std::memory_order_relaxed);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  if (QUAFF_LIKELY(!lending->attention.load(std::memory_order_relaxed))) return false;
  LendingGuard guard(lending);
  PyThreadState **place = lending->find(caller);
  if (place && forgets) {
    *place = nullptr;
    --lending->attention;
  }
  return place != nullptr;
}

/* Lives as long as a wrapped call. */
class Lender {
public:
  QUAFF_NOINLINE QUAFF_NOTHROW Lender() : caller(PyGILState_GetThisThreadState()), has_released(releases_at_once()) {
    has_released ? void(PyEval_SaveThread()) : begin_lending(caller);
  }
  QUAFF_NOINLINE ~Lender() noexcept(false) {
    if (has_released || end_lending(caller, true)) PyEval_RestoreThread(caller);
  }

private:
  bool releases_at_once() const {
#if PY_VERSION_HEX >= 0x030C0000 && !defined(QUAFF_INTERFACE_USES_PYTHON)
    return caller && caller == _PyThreadState_UncheckedGet() && (lending->visitors || !(caller->prev || caller->next));
#else
    return false;
#endif
  }

  PyThreadState *caller;
  bool has_released;
};

/* Holds the lock while C++ calls Python, in whichever thread. */
class Borrower {
public:
  Borrower() : own(PyGILState_GetThisThreadState()), resumes(own && lending->caller.load(std::memory_order_relaxed) == own) {
    if (resumes) end_lending(own, false);
    has_taken = !own || own != _PyThreadState_UncheckedGet();
    if (!has_taken) return;
    if (!own) ++lending->visitors;
    /* A Python thread whose own call has released the lock waits only for others that will do the same. */
    bool is_watched = !own || PY_VERSION_HEX < 0x030C0000;
    if (is_watched) start_waiting();
    state = PyGILState_Ensure();
    if (is_watched) stop_waiting();
  }
  ~Borrower() {
    if (has_taken) {
      PyGILState_Release(state);
      if (!own) --lending->visitors;
    } else if (resumes) {
      begin_lending(own);
    }
  }

private:
  static QUAFF_NOINLINE void start_waiting() {
    LendingGuard guard(lending);
    ++lending->waiting;
    if (!lending->is_watched && PyThread_start_new_thread(watch, nullptr) != PYTHREAD_INVALID_THREAD_ID) {
      lending->is_watched = true;
      ++lending->attention;
    }
  }
  static QUAFF_NOINLINE void stop_waiting() {
    LendingGuard guard(lending);
    --lending->waiting;
    ++lending->calls; /* The lock has changed hands, so the watcher starts counting again. */
  }

  PyThreadState *own;
  bool resumes;
  bool has_taken = false;
  PyGILState_STATE state = PyGILState_LOCKED;
};

} // namespace
} // namespace quaff

#ifndef QUAFF_OWN_THREAD_MACROS
#undef QUAFF_HOLD_LOCK
#define QUAFF_HOLD_LOCK quaff::Borrower quaff_lock
#endif
