/* A call's arguments in the forms that typemaps know as args and kwargs. The two functions give new references. */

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

/* The locals in which a typecheck typemap finds all the arguments, the object first. They are borrowed. */
#define QUAFF_ARGC_AND_ARGV(self) \
  PyObject *argv[32] = {NULL};    \
  Py_ssize_t argc QUAFF_UNUSED = Quaff_ListArguments(argv, 32, self, quaff_arguments, quaff_count)

SWIGINTERN Py_ssize_t Quaff_ListArguments(PyObject **into, Py_ssize_t room, PyObject *self, PyObject *const *arguments, Py_ssize_t count) {
  Py_ssize_t first = self != NULL, at;
  for (at = 0; at < first + count && at < room; ++at) {
    into[at] = at < first ? self : arguments[at - first];
  }
  return first + count;
}
