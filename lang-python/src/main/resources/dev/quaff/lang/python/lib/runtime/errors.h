/* Raising Python exceptions from wrappers. */
#define SWIG_fail goto fail
#define SWIG_ErrorType(code) SWIG_Python_ErrorType(code)
#define SWIG_Error(code, message) SWIG_Python_SetErrorMsg(SWIG_Python_ErrorType(code), message)
#define SWIG_SetErrorMsg SWIG_Python_SetErrorMsg
#define SWIG_SetErrorObj SWIG_Python_SetErrorObj
#define SWIG_Python_Raise(object, name, type) Quaff_RaiseObject(object)
#define SWIG_Py_Void() Quaff_NewRef(Py_None)

#define QUAFF_FAIL_AFTER(call) \
  do {                         \
    call;                      \
    SWIG_fail;                 \
  } while (0)
#define SWIG_exception_fail(code, message) QUAFF_FAIL_AFTER(SWIG_Error(code, message))
#define SWIG_contract_assert(condition, message)                      \
  do {                                                                \
    if (!(condition)) SWIG_exception_fail(SWIG_RuntimeError, message); \
  } while (0)

/* Fails if a conversion did. The message is put together only then. */
#define QUAFF_CHECK(conversion, function, number, type)                                     \
  do {                                                                                      \
    int quaff_code = (conversion);                                                          \
    if (quaff_code < 0) QUAFF_FAIL_AFTER(Quaff_BadValue(quaff_code, function, number, type)); \
  } while (0)
#define QUAFF_NULL_SELF(function) QUAFF_FAIL_AFTER(Quaff_NullSelf(function))
#define QUAFF_NULL_REFERENCE(name) \
  SWIG_exception_fail(SWIG_ValueError, "invalid null reference for '" name "'")

/* In place of an argument's number. */
#define QUAFF_VARIABLE 0

SWIGRUNTIMEINLINE PyObject *Quaff_NewRef(PyObject *object) {
  Py_INCREF(object);
  return object;
}

SWIGRUNTIME PyObject *SWIG_Python_ErrorType(int code) {
  switch (code) {
  case SWIG_IOError: return PyExc_OSError;
  case SWIG_IndexError: return PyExc_IndexError;
  case SWIG_TypeError: return PyExc_TypeError;
  case SWIG_DivisionByZero: return PyExc_ZeroDivisionError;
  case SWIG_OverflowError: return PyExc_OverflowError;
  case SWIG_SyntaxError: return PyExc_SyntaxError;
  case SWIG_ValueError: return PyExc_ValueError;
  case SWIG_SystemError: return PyExc_SystemError;
  case SWIG_AttributeError: return PyExc_AttributeError;
  case SWIG_MemoryError: return PyExc_MemoryError;
  case SWIG_NullReferenceError: return PyExc_TypeError;
  default: return PyExc_RuntimeError;
  }
}

/* It takes the GIL, since %exception code may run without it. A message need not be UTF-8. */
SWIGRUNTIME QUAFF_COLD void SWIG_Python_SetErrorMsg(PyObject *type, const char *message) {
  PyGILState_STATE lock = PyGILState_Ensure();
  PyObject *text;
  PyErr_Clear();
  text = PyUnicode_DecodeUTF8(message, (Py_ssize_t)strlen(message), "replace");
  if (text) {
    PyErr_SetObject(type, text);
    Py_DECREF(text);
  }
  PyGILState_Release(lock);
}

/* Takes over the reference to the value. */
SWIGRUNTIME void SWIG_Python_SetErrorObj(PyObject *type, PyObject *value) {
  PyGILState_STATE lock = PyGILState_Ensure();
  PyErr_SetObject(type, value);
  Py_XDECREF(value);
  PyGILState_Release(lock);
}

/* Raises a converted C++ exception, and takes over the reference to it. */
SWIGRUNTIME void Quaff_RaiseObject(PyObject *thrown) {
  if (thrown && PyExceptionInstance_Check(thrown)) {
    SWIG_Python_SetErrorObj((PyObject *)Py_TYPE(thrown), thrown);
  } else if (thrown) {
    SWIG_Python_SetErrorObj(PyExc_RuntimeError, Py_BuildValue("(N)", thrown));
  }
}

SWIGRUNTIME QUAFF_COLD void Quaff_BadValue(int code, const char *name, int number, const char *type) {
  PyObject *kind = SWIG_Python_ErrorType(SWIG_ArgError(code));
  const char *before = code == SWIG_NullReferenceError ? "invalid null reference " : "";
#if SWIG_VERSION < 0x040300
  if (code == SWIG_NullReferenceError) kind = PyExc_ValueError;
#endif
  PyErr_Clear();
  if (code == SWIG_ERROR_RELEASE_NOT_OWNED) {
    PyErr_Format(kind, "in method '%s', cannot release ownership as memory is not owned for argument %d of type '%s'", name, number, type);
  } else if (number == QUAFF_VARIABLE) {
    PyErr_Format(kind, "%sin variable '%s' of type '%s'", before, name, type);
  } else {
    PyErr_Format(kind, "%sin method '%s', argument %d of type '%s'", before, name, number, type);
  }
}

SWIGRUNTIME QUAFF_COLD void Quaff_NullSelf(const char *function) {
  PyErr_Format(PyExc_ValueError, "in method '%s', the C++ object is null or has been released", function);
}

/* Adds text after or before the message of the error that is set. */
SWIGRUNTIME int SWIG_Python_AddErrMesg(const char *text, int in_front) {
  PyObject *type, *value, *traceback;
  if (!PyErr_Occurred()) {
    return 0;
  }
  PyErr_Fetch(&type, &value, &traceback);
  PyErr_NormalizeException(&type, &value, &traceback);
  if (in_front) {
    PyErr_Format(type, "%s %S", text, value);
  } else {
    PyErr_Format(type, "%S %s", value, text);
  }
  Py_XDECREF(type);
  Py_XDECREF(value);
  Py_XDECREF(traceback);
  return 1;
}

SWIGRUNTIME void SWIG_Python_AddErrorMsg(const char *text) {
  if (!SWIG_Python_AddErrMesg(text, 0)) {
    PyErr_SetString(PyExc_RuntimeError, text);
  }
}

SWIGRUNTIME int SWIG_arg_fail(int number) {
  char text[32];
  PyOS_snprintf(text, sizeof text, "argument number %d:", number);
  return SWIG_Python_AddErrMesg(text, 1);
}

#ifdef __cplusplus
#if defined(__GLIBCXX__) && defined(QUAFF_EXCEPTIONS)
#include <cxxabi.h>
#endif

namespace quaff {
/* Carries a Python error, which is already set, through C++ frames. */
struct PythonError {
  virtual ~PythonError() {}
  virtual void restore() const {}
};

#ifdef QUAFF_EXCEPTIONS
/* Inside a catch block: raises the Python exception that fits the C++ one. */
SWIGRUNTIME QUAFF_COLD void translate_exception() {
  const char *what = "";
  try {
    try {
      throw;
    } catch (const PythonError &error) {
      error.restore();
    } catch (...) {
      int code = classify_exception(&what);
      SWIG_Error(code, what);
    }
#ifdef __GLIBCXX__
  } catch (abi::__forced_unwind &) {
    throw; /* The thread is being cancelled, and swallowing that aborts the process. */
#endif
  } catch (...) {
    if (!PyErr_Occurred()) {
      SWIG_Error(SWIG_RuntimeError, "a C++ exception of an unknown type was thrown");
    }
  }
}
#endif
} // namespace quaff
#endif
