/* Functions with which typemaps and %native functions report errors. */
#define SWIG_Python_ArgFail SWIG_arg_fail

SWIGINTERN void SWIG_Python_TypeError(const char *expected, PyObject *given) {
  SwigPyObject *holder = given ? Quaff_HolderOf(given) : NULL;
  if (!expected) {
    PyErr_SetString(PyExc_TypeError, "the object has an unexpected type");
  } else if (!given) {
    PyErr_Format(PyExc_TypeError, "a '%s' is expected", expected);
  } else {
    PyErr_Format(PyExc_TypeError, "a '%s' is expected, and not a '%s'", expected,
                 holder && holder->ty ? SWIG_TypePrettyName(holder->ty) : Py_TYPE(given)->tp_name);
  }
}

/* Whether a call that gave this result has failed with a TypeError. */
SWIGINTERN int SWIG_Python_TypeErrorOccurred(PyObject *result) {
  return !result && PyErr_Occurred() && PyErr_ExceptionMatches(PyExc_TypeError);
}

SWIGINTERN void SWIG_Python_RaiseOrModifyTypeError(const char *message) {
  if (SWIG_Python_TypeErrorOccurred(NULL)) {
    SWIG_Python_AddErrMesg(message, 0);
  } else {
    PyErr_SetString(PyExc_TypeError, message);
  }
}

/* The class to raise for a wrapped type. */
SWIGINTERN PyObject *SWIG_Python_ExceptionType(swig_type_info *type) {
  SwigPyClientData *data = type ? (SwigPyClientData *)type->clientdata : NULL;
  return data && data->klass && PyExceptionClass_Check(data->klass) ? data->klass : PyExc_RuntimeError;
}

/* Gives one more than the number of arguments, or 0 for an error. Anything but a tuple is a single argument. */
SWIGINTERN Py_ssize_t SWIG_Python_UnpackTuple(PyObject *arguments, const char *name, Py_ssize_t least, Py_ssize_t most, PyObject **into) {
  int is_tuple = arguments && PyTuple_Check(arguments);
  Py_ssize_t count = is_tuple ? PyTuple_GET_SIZE(arguments) : arguments != NULL, at;
  if (count < least || count > most) {
    PyErr_Format(PyExc_TypeError, "%s() takes from %zd to %zd arguments (%zd given)", name, least, most, count);
    return 0;
  }
  for (at = 0; at < most; ++at) {
    into[at] = NULL;
  }
  for (at = 0; at < count; ++at) {
    into[at] = is_tuple ? PyTuple_GET_ITEM(arguments, at) : arguments;
  }
  return count + 1;
}

SWIGINTERN int SWIG_Python_CheckNoKeywords(PyObject *keywords, const char *name) {
  if (keywords && PyDict_Size(keywords) > 0) {
    PyErr_Format(PyExc_TypeError, "%s() takes no keyword arguments", name);
    return 0;
  }
  return 1;
}
