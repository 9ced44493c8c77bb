/* Setting up an extension module. */
#define SWIG_Python_SetConstant(dictionary, name, value) Quaff_SetItem(dictionary, name, value)

/* Takes over the reference to the value. A failure is noticed when initialisation ends. */
SWIGINTERN void Quaff_SetItem(PyObject *dictionary, const char *name, PyObject *value) {
  if (value) {
    PyDict_SetItemString(dictionary, name, value);
    Py_DECREF(value);
  }
}

/* Links each descriptor to those of the same name in the modules that are already loaded. */
SWIGINTERN void Quaff_AddTypes(swig_type_info *types) {
  swig_type_info *type, *twin;
  for (type = types; type->name; ++type) {
    PyObject *known = PyDict_GetItemString(quaff_registry->types, type->name);
    type->first = known ? (swig_type_info *)PyLong_AsVoidPtr(known) : type;
    if (!known) {
      type->twin = type;
      Quaff_SetItem(quaff_registry->types, type->name, PyLong_FromVoidPtr(type));
    } else if (!type->twin) {
      type->twin = type->first->twin;
      type->first->twin = type;
    }
    for (twin = type->twin; twin != type && !type->clientdata; twin = twin->twin) {
      type->clientdata = twin->clientdata;
      type->proxy = twin->proxy;
    }
  }
}

SWIGINTERN void Quaff_AddEntries(PyObject *module, QuaffEntry *entries) {
  PyObject *name = PyModule_GetNameObject(module);
  QuaffEntry *entry;
  for (entry = entries; name && entry->flat_name; ++entry) {
    PyObject *function;
    if (entry->kind == QUAFF_FUNCTION) {
      function = PyCFunction_NewEx(&entry->method, module, name);
    } else if ((function = quaff_flat_type->tp_alloc(quaff_flat_type, 0)) != NULL) {
      ((QuaffFlatFunction *)function)->vectorcall = Quaff_Flat_call;
      ((QuaffFlatFunction *)function)->entry = entry;
    }
    if (entry->kind == QUAFF_REGISTER) {
      Quaff_ShareClass(entry->owner->type, entry->owner);
    }
    Quaff_SetItem(PyModule_GetDict(module), entry->flat_name, function);
  }
  Py_XDECREF(name);
}

SWIGINTERN PyObject *Quaff_CreateModule(PyModuleDef *definition, swig_type_info *types, QuaffEntry *entries) {
  PyObject *module = Quaff_OpenRegistry() && Quaff_CreateFlatType() ? PyModule_Create(definition) : NULL;
  if (module) {
    Quaff_AddTypes(types);
    Quaff_AddEntries(module, entries);
    Quaff_SetItem(PyModule_GetDict(module), "_Object", Quaff_NewRef((PyObject *)quaff_registry->object_type));
  }
  return module;
}
