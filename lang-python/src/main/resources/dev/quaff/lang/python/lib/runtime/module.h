/* Setting up an extension module. */
#define SWIG_Python_SetConstant(dictionary, name, value) Quaff_SetItem(dictionary, name, value)

/* Takes over the reference to the value. A failure is noticed when initialisation ends. */
SWIGINTERN QUAFF_NOINLINE void Quaff_SetItem(PyObject *dictionary, const char *name, PyObject *value) {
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

/* Some entries. Each is a letter for its kind and three texts that end in NULs: the names, the documentation and that
   of the flat function. The names are "Class_|member", "flat=short", or one for both. */
typedef struct QuaffEntryGroup {
  SwigPyClientData *owner;
  const char *text;
} QuaffEntryGroup;

/* Gives the text after the entry's. */
SWIGINTERN const char *Quaff_ReadEntry(QuaffEntry *entry, const char *text, QuaffWrapper wrapper) {
  const char *names = text + 1, *mark = names + strcspn(names, "|="), *doc = mark + strlen(mark) + 1, *flat_doc = doc + strlen(doc) + 1;
  size_t head = (size_t)(mark - names), tail = *mark == '|' ? (size_t)(doc - mark - 2) : 0;
  char brief[128], *joined = head + tail <= sizeof brief ? brief : (char *)PyMem_Malloc(head + tail);
  if (joined) {
    memcpy(joined, names, head);
    memcpy(joined + head, mark + 1, tail);
  }
  entry->flat_name = joined ? PyUnicode_FromStringAndSize(joined, (Py_ssize_t)(head + tail)) : PyErr_NoMemory();
  if (joined != brief) PyMem_Free(joined);
  entry->kind = (enum QuaffKind)*text;
  entry->method.ml_name = *mark ? mark + 1 : names;
  entry->method.ml_meth = (PyCFunction)(void (*)(void))wrapper;
  entry->method.ml_flags = METH_FASTCALL | METH_KEYWORDS;
  entry->method.ml_doc = *doc ? doc : NULL;
  entry->flat_doc = *flat_doc ? flat_doc : NULL;
  return flat_doc + strlen(flat_doc) + 1;
}

SWIGINTERN void Quaff_AddEntries(PyObject *module, const QuaffEntryGroup *group, const QuaffWrapper *wrapper, QuaffEntry *entry) {
  PyObject *name = PyModule_GetNameObject(module);
  for (; name && group->text; ++group) {
    const char *text;
    for (text = group->text; *text; ++entry) {
      PyObject *function;
      text = Quaff_ReadEntry(entry, text, *wrapper++);
      entry->owner = group->owner;
      if (entry->kind == QUAFF_FUNCTION) {
        function = PyCFunction_NewEx(&entry->method, module, name);
      } else if ((function = quaff_flat_type->tp_alloc(quaff_flat_type, 0)) != NULL) {
        ((QuaffFlatFunction *)function)->vectorcall = Quaff_Flat_call;
        ((QuaffFlatFunction *)function)->entry = entry;
      }
      if (entry->kind == QUAFF_REGISTER) {
        Quaff_ShareClass(entry->owner->type, entry->owner);
      }
      if (function && entry->flat_name) PyDict_SetItem(PyModule_GetDict(module), entry->flat_name, function);
      Py_XDECREF(function);
    }
  }
  Py_XDECREF(name);
}

/* A new reference to the base of the module's classes. */
#ifndef QUAFF_NEW_BASE
#define QUAFF_NEW_BASE Quaff_NewRef((PyObject *)quaff_registry->object_type)
#endif

SWIGINTERN int Quaff_FitsInterpreter(void) {
#ifdef QUAFF_CHECKS_VERSION
  const char *built_for = QUAFF_TEXT(PY_MAJOR_VERSION) "." QUAFF_TEXT(PY_MINOR_VERSION) ".";
  if (strncmp(Py_GetVersion(), built_for, strlen(built_for)) != 0) {
    PyErr_Format(PyExc_ImportError, "this module does not use the stable ABI, and was built for Python %sx", built_for);
    return 0;
  }
#endif
  return 1;
}

SWIGINTERN PyObject *Quaff_CreateModule(PyModuleDef *definition, swig_type_info *types, const QuaffEntryGroup *groups,
                                        const QuaffWrapper *wrappers, QuaffEntry *entries) {
  PyObject *module = Quaff_FitsInterpreter() && Quaff_OpenRegistry() && Quaff_CreateFlatType() ? PyModule_Create(definition) : NULL;
  if (module) {
    Quaff_AddTypes(types);
    Quaff_AddEntries(module, groups, wrappers, entries);
    Quaff_SetItem(PyModule_GetDict(module), "_Object", QUAFF_NEW_BASE);
  }
  return module;
}
