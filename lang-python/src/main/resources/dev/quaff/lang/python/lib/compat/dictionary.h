/* With -builtin, an interface may reach an object's attributes as the field dict of SwigPyObject. The classes of such a
   module derive from a base that keeps them there. Their methods cost a little more to call. */
#ifdef SWIGPYTHON_BUILTIN
#define QUAFF_DICTIONARY_BASE_NAME "_quaff_dictionary_base_1"

SWIGINTERN void Quaff_Dictionary_dealloc(PyObject *self) {
  PyObject *attributes;
  PyObject_GC_UnTrack(self);
  attributes = QUAFF_OBJECT(self)->dict;
  Quaff_Object_dealloc(self);
  Py_XDECREF(attributes);
}

SWIGINTERN int Quaff_Dictionary_traverse(PyObject *self, visitproc visit, void *arg) {
  Py_VISIT(QUAFF_OBJECT(self)->dict);
  return Quaff_Object_traverse(self, visit, arg);
}

/* A new reference to the base, which all modules share. */
SWIGINTERN PyObject *Quaff_DictionaryBase(void) {
  static PyGetSetDef attributes[] = {{"__dict__", PyObject_GenericGetDict, PyObject_GenericSetDict, NULL, NULL}, {NULL, NULL, NULL, NULL, NULL}};
  static PyType_Slot slots[] = {{Py_tp_dealloc, (void *)Quaff_Dictionary_dealloc},
                                {Py_tp_traverse, (void *)Quaff_Dictionary_traverse},
                                {Py_tp_getset, attributes},
                                {0, NULL}};
  static PyType_Spec spec = {"quaff.ObjectWithDictionary", sizeof(SwigPyObject), 0,
                             Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_HAVE_GC, slots};
  PyObject *base = PySys_GetObject(QUAFF_DICTIONARY_BASE_NAME), *bases;
  if (base) {
    return Quaff_NewRef(base);
  }
  bases = PyTuple_Pack(1, quaff_registry->object_type);
  base = bases ? PyType_FromSpecWithBases(&spec, bases) : NULL;
  Py_XDECREF(bases);
  if (base) {
    ((PyTypeObject *)base)->tp_dictoffset = offsetof(SwigPyObject, dict);
    PySys_SetObject(QUAFF_DICTIONARY_BASE_NAME, base);
  }
  return base;
}
#define QUAFF_NEW_BASE Quaff_DictionaryBase()
#endif
