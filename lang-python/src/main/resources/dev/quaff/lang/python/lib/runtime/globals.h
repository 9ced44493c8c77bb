/* The cvar object, whose attributes are the C global variables. */
typedef struct QuaffGlobal {
  const char *name;
  PyObject *(*get)(void);
  int (*set)(PyObject *);
} QuaffGlobal;

static const QuaffGlobal *quaff_globals;

/* Class_member_get and Class_member_set. They ignore an object before the value. */
#define QUAFF_FLAT_GETTER(name, get) \
  static PyObject *name(QUAFF_PARAMETERS) { return get(); }
#define QUAFF_FLAT_SETTER(name, set)                                                 \
  static PyObject *name(QUAFF_PARAMETERS) {                                          \
    if (!quaff_count) return PyErr_Format(PyExc_TypeError, "the value is missing");  \
    return set(quaff_arguments[quaff_count - 1]) < 0 ? NULL : SWIG_Py_Void();        \
  }

SWIGINTERN const QuaffGlobal *Quaff_FindGlobal(PyObject *name) {
  const QuaffGlobal *global;
  for (global = quaff_globals; global->name; ++global) {
    if (PyUnicode_CompareWithASCIIString(name, global->name) == 0) {
      return global;
    }
  }
  PyErr_Format(PyExc_AttributeError, "Unknown C global variable '%U'", name);
  return NULL;
}

SWIGINTERN PyObject *Quaff_Globals_get(PyObject *self, PyObject *name) {
  const QuaffGlobal *global = Quaff_FindGlobal(name);
  if (!global && PyUnicode_GET_LENGTH(name) > 2 && PyUnicode_READ_CHAR(name, 1) == '_') {
    PyErr_Clear();
    return PyObject_GenericGetAttr(self, name);
  }
  return global ? global->get() : NULL;
}

SWIGINTERN int Quaff_Globals_set(PyObject *self QUAFF_UNUSED, PyObject *name, PyObject *value) {
  const QuaffGlobal *global = Quaff_FindGlobal(name);
  if (global && global->set && value) {
    return global->set(value);
  } else if (global) {
    PyErr_Format(PyExc_AttributeError, value ? "Variable %U is read-only." : "Variable %U cannot be deleted.", name);
  }
  return -1;
}

SWIGINTERN PyObject *Quaff_Globals_dir(PyObject *self QUAFF_UNUSED, PyObject *unused QUAFF_UNUSED) {
  PyObject *names = PyList_New(0);
  const QuaffGlobal *global;
  for (global = quaff_globals; names && global->name; ++global) {
    names = SWIG_Python_AppendOutput(names, PyUnicode_FromString(global->name));
  }
  return names;
}

SWIGINTERN PyObject *Quaff_Globals_repr(PyObject *self QUAFF_UNUSED) {
  return PyUnicode_FromString("<Swig global variables>");
}

SWIGINTERN PyObject *Quaff_NewGlobals(const QuaffGlobal *globals) {
  static PyMethodDef methods[] = {{"__dir__", Quaff_Globals_dir, METH_NOARGS, NULL}, {NULL, NULL, 0, NULL}};
  static PyType_Slot slots[] = {{Py_tp_getattro, (void *)Quaff_Globals_get}, {Py_tp_setattro, (void *)Quaff_Globals_set},
                                {Py_tp_repr, (void *)Quaff_Globals_repr},    {Py_tp_methods, methods},
                                {0, NULL}};
  static PyType_Spec spec = {"quaff.Globals", sizeof(PyObject), 0, Py_TPFLAGS_DEFAULT, slots};
  PyObject *type = PyType_FromSpec(&spec);
  PyObject *object = type ? PyObject_CallNoArgs(type) : NULL;
  Py_XDECREF(type);
  quaff_globals = globals;
  return object;
}
