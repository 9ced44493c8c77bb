/* A call's arguments in the forms that typemaps know as args and kwargs. Each is a new reference. */

/* A tuple that starts with the object, if there is one. A single argument may stand for itself. */
SWIGINTERN PyObject *Quaff_Arguments(PyObject *self, PyObject *const *arguments, Py_ssize_t count, int is_single) {
  Py_ssize_t first = self != NULL, at;
  PyObject *tuple;
  if (is_single && first + count == 1) {
    return Quaff_NewRef(self ? self : arguments[0]);
  }
  tuple = PyTuple_New(first + count);
  for (at = 0; tuple && at < first + count; ++at) {
    PyTuple_SET_ITEM(tuple, at, Quaff_NewRef(at < first ? self : arguments[at - first]));
  }
  return tuple;
}

SWIGINTERN PyObject *Quaff_Keywords(PyObject *const *arguments, Py_ssize_t count, PyObject *keywords) {
  PyObject *named = PyDict_New();
  Py_ssize_t at;
  for (at = 0; named && keywords && at < PyTuple_GET_SIZE(keywords); ++at) {
    if (PyDict_SetItem(named, PyTuple_GET_ITEM(keywords, at), arguments[count + at]) < 0) Py_CLEAR(named);
  }
  return named;
}
