/* The base of the C++ subclasses through which Python overrides virtual methods. */
#include <string>
#include <vector>

#define QUAFF_IS_SUBCLASSED quaff_subclassed
#define QUAFF_DIRECTOR_SELF self
#define QUAFF_IS_UPCALL(object) quaff::is_upcall(quaff::director_of(object), swig_obj[0])
#define QUAFF_PURE_VIRTUAL(name) Swig::DirectorPureVirtualException::raise(name)
#define QUAFF_THROW_PURE_VIRTUAL(name) QUAFF_PURE_VIRTUAL(name)
#define QUAFF_PROTECTED(name) SWIG_exception_fail(SWIG_RuntimeError, "accessing protected member " name)
#define QUAFF_NEEDS_SUBCLASS(name) \
  SWIG_exception_fail(SWIG_RuntimeError, "accessing abstract class or protected constructor of " name)

/* Throws if an overrider's result could not be converted. */
#define QUAFF_CHECK_RESULT(conversion, type)                                                     \
  do {                                                                                           \
    int quaff_code = (conversion);                                                               \
    if (quaff_code < 0)                                                                          \
      Swig::DirectorTypeMismatchException::raise(SWIG_ErrorType(SWIG_ArgError(quaff_code)),      \
                                                 "in output value of type '" type "'");          \
  } while (0)

namespace Swig {
inline namespace quaff_abi {

/* Unwinds C++ frames from an overrider to the wrapper that Python called. */
class DirectorException : public std::exception, public quaff::PythonError {
public:
  DirectorException(PyObject *type, const char *heading = "", const char *detail = "") : text(heading) {
    text += *detail ? std::string(" ") + detail : std::string();
    QUAFF_HOLD_LOCK;
    if (!PyErr_Occurred()) {
      PyErr_SetString(type, text.c_str());
    }
    /* The error is also kept here, since it may be caught in a thread other than this one. */
    PyObject *kind, *value, *traceback;
    PyErr_Fetch(&kind, &value, &traceback);
    PyErr_NormalizeException(&kind, &value, &traceback);
    if (traceback) PyException_SetTraceback(value, traceback);
    error.reset(Quaff_NewRef(value), [](PyObject *kept) {
      QUAFF_HOLD_LOCK;
      Py_DECREF(kept);
    });
    PyErr_Restore(kind, value, traceback);
  }

  const char *what() const noexcept override { return text.c_str(); }
  const char *getMessage() const { return what(); }

  void restore() const override {
    if (!PyErr_Occurred()) PyErr_SetObject((PyObject *)Py_TYPE(error.get()), error.get());
  }

  [[noreturn]] static void raise(PyObject *type, const char *message) { throw DirectorException(type, message); }
  [[noreturn]] static void raise(const char *message) { raise(PyExc_RuntimeError, message); }

private:
  std::string text;
  std::shared_ptr<PyObject> error;
};

class DirectorTypeMismatchException : public DirectorException {
public:
  DirectorTypeMismatchException(PyObject *type, const char *message = "")
      : DirectorException(type, "SWIG director type mismatch", message) {}
  DirectorTypeMismatchException(const char *message = "") : DirectorTypeMismatchException(PyExc_TypeError, message) {}
  [[noreturn]] static void raise(PyObject *type, const char *message) { throw DirectorTypeMismatchException(type, message); }
  [[noreturn]] static void raise(const char *message) { raise(PyExc_TypeError, message); }
};

class DirectorMethodException : public DirectorException {
public:
  DirectorMethodException(const char *message = "")
      : DirectorException(PyExc_RuntimeError, "SWIG director method error.", message) {}
  [[noreturn]] static void raise(const char *message) { throw DirectorMethodException(message); }
};

class DirectorPureVirtualException : public DirectorException {
public:
  DirectorPureVirtualException(const char *message = "")
      : DirectorException(PyExc_RuntimeError, "SWIG director pure virtual method called", message) {}
  [[noreturn]] static void raise(const char *message) { throw DirectorPureVirtualException(message); }
};

class Director : public quaff::ResultKeeper {
public:
  explicit Director(PyObject *self) : quaff_link{self, nullptr, 0} {}

  virtual ~Director() {
    if ((quaff_link.holder || !quaff_results.empty()) && Py_IsInitialized()) {
      QUAFF_HOLD_LOCK;
      quaff_results.clear();
      if (SwigPyObject *holder = quaff_link.holder) {
        holder->director = nullptr;
        /* A Python object that is about to go may still use the C++ one in its __del__. */
        bool going = quaff_link.keeps_self && Py_REFCNT(quaff_link.self) == 1;
        holder->ptr = holder->ty->is_smart || going ? holder->ptr : nullptr;
        holder->own = holder->own && holder->ty->is_smart;
      }
      if (quaff_link.keeps_self) Py_DECREF(quaff_link.self);
    }
  }

  PyObject *swig_get_self() const { return quaff_link.self; }

  /* Hands the object to C++, which then keeps its Python half alive. */
  void swig_disown() const {
    if (quaff_link.holder) Quaff_SetOwned(quaff_link.holder, 0);
  }

  /* Keeps the Python object behind a pointer that an overrider returned, if nothing else does. */
  void quaff_keep_object(PyObject *object) const {
    SwigPyObject *holder = Quaff_HolderOf(object);
    if (holder && holder->own && Py_REFCNT(object) == 1) {
      quaff_results[object] = std::make_shared<quaff::Ref>(Quaff_NewRef(object));
    }
  }

  /* SWIG's names, for typemaps. What is acquired lasts as long as the director. */
  template <class T> void swig_acquire_ownership(T *object) const { quaff_results[object] = std::shared_ptr<T>(object); }
  template <class T> void swig_acquire_ownership_array(T *array) const { quaff_results[array] = std::shared_ptr<T>(array, std::default_delete<T[]>()); }
  /* The object is left to C++ if the typemap has disowned it, and otherwise to its proxy. */
  void swig_acquire_ownership_obj(void *, int) const {}

  mutable QuaffDirectorLink quaff_link;
};

} // namespace quaff_abi
} // namespace Swig

namespace quaff {

inline bool is_upcall(Swig::Director *director, PyObject *self) {
  return director && (director->swig_get_self() == self || PyWeakref_CheckProxy(self));
}

/* The Python object of a director, so that an object keeps its identity; or else null. */
template <class T> PyObject *python_half(T *object, int own) {
  Swig::Director *director = director_of(object);
  if (!director || !director->swig_get_self()) {
    return nullptr;
  }
  PyObject *self = Quaff_NewRef(director->swig_get_self());
  SWIG_AcquirePtr(self, own & SWIG_POINTER_OWN);
  return self;
}

template <class T> QuaffDirectorLink *link_of(T *object) {
  Swig::Director *director = director_of(object);
  return director ? &director->quaff_link : nullptr;
}

/* Calls an overrider. The first argument is the object, and a null one is a failed conversion. */
SWIGINTERN PyObject *call_overrider(PyObject **name, const char *text, std::initializer_list<PyObject *> arguments) {
  *name = *name ? *name : PyUnicode_InternFromString(text);
  for (PyObject *argument : arguments) {
    if (!argument || !*name) return nullptr;
  }
  return PyObject_VectorcallMethod(*name, arguments.begin(), arguments.size(), nullptr);
}


/* An overrider that has several outputs gives them as a tuple. Any other reply is for all of them to read. */
SWIGINTERN PyObject *output_of(PyObject *reply, Py_ssize_t index) {
  if (!PyTuple_Check(reply)) return reply;
  if (index >= PyTuple_GET_SIZE(reply)) Swig::DirectorTypeMismatchException::raise("the overrider has returned too few values");
  return PyTuple_GET_ITEM(reply, index);
}

} // namespace quaff
