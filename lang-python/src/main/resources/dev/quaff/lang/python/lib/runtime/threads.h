/* Releasing and taking the global interpreter lock. In C++ an exception or a goto undoes either. */
#ifdef __cplusplus
namespace quaff {
class HoldLock {
public:
  HoldLock() : state(PyGILState_Ensure()), active(true) {}
  ~HoldLock() { end(); }
  void end() {
    if (active) PyGILState_Release(state);
    active = false;
  }

private:
  PyGILState_STATE state;
  bool active;
};

class ReleaseLock {
public:
  ReleaseLock() : saved(PyEval_SaveThread()) {}
  ~ReleaseLock() noexcept(false) { end(); }
  void end() {
    PyThreadState *state = saved;
    saved = nullptr;
    if (state) PyEval_RestoreThread(state);
  }

private:
  PyThreadState *saved;
};

/* One reference to a Python object. Its owner holds the lock. */
class Ref {
public:
  Ref(PyObject *owned = nullptr) : object(owned) {}
  Ref(const Ref &other) : object(other.object) { Py_XINCREF(object); }
  ~Ref() { Py_XDECREF(object); }
  Ref &operator=(Ref other) {
    std::swap(object, other.object);
    return *this;
  }
  operator PyObject *() const { return object; }
  PyObject *operator->() const { return object; }
  PyObject *release() {
    PyObject *released = object;
    object = nullptr;
    return released;
  }

private:
  PyObject *object;
};
} // namespace quaff

namespace swig {
typedef quaff::Ref SwigVar_PyObject;
}
typedef quaff::HoldLock SWIG_Python_Thread_Block;
typedef quaff::ReleaseLock SWIG_Python_Thread_Allow;
#endif

/* C++ may call back from any thread, so QUAFF_HOLD_LOCK holds the lock even without -threads. */
#if defined(SWIG_PYTHON_NO_USE_GIL) && defined(SWIG_PYTHON_THREAD_BEGIN_BLOCK)
#define QUAFF_OWN_THREAD_MACROS
#define QUAFF_HOLD_LOCK SWIG_PYTHON_THREAD_BEGIN_BLOCK
#else
#define QUAFF_HOLD_LOCK quaff::HoldLock quaff_lock
#endif

#if defined(QUAFF_OWN_THREAD_MACROS)
/* The interface has defined all four. */
#elif !defined(SWIG_PYTHON_THREADS) || defined(SWIG_PYTHON_NO_THREADS)
#define SWIG_PYTHON_THREAD_BEGIN_BLOCK
#define SWIG_PYTHON_THREAD_END_BLOCK
#define SWIG_PYTHON_THREAD_BEGIN_ALLOW
#define SWIG_PYTHON_THREAD_END_ALLOW
#elif defined(__cplusplus)
#define SWIG_PYTHON_THREAD_BEGIN_BLOCK quaff::HoldLock _swig_thread_block
#define SWIG_PYTHON_THREAD_END_BLOCK _swig_thread_block.end()
#define SWIG_PYTHON_THREAD_BEGIN_ALLOW quaff::ReleaseLock _swig_thread_allow
#define SWIG_PYTHON_THREAD_END_ALLOW _swig_thread_allow.end()
#else
#define SWIG_PYTHON_THREAD_BEGIN_BLOCK PyGILState_STATE _swig_thread_block = PyGILState_Ensure()
#define SWIG_PYTHON_THREAD_END_BLOCK PyGILState_Release(_swig_thread_block)
#define SWIG_PYTHON_THREAD_BEGIN_ALLOW PyThreadState *_swig_thread_allow = PyEval_SaveThread()
#define SWIG_PYTHON_THREAD_END_ALLOW PyEval_RestoreThread(_swig_thread_allow)
#endif
#define SWIG_PYTHON_INITIALIZE_THREADS
