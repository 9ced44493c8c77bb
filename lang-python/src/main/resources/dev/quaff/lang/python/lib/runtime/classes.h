/* Makes the classes that module.py defines native. A class body names flat functions such as
   _module.Class_method; once the class is finished, each becomes a descriptor of that very class,
   which is the only kind whose calls CPython specialises. */
enum QuaffKind {
  QUAFF_FUNCTION = 'F',
  QUAFF_METHOD = 'M',
  QUAFF_ACCESSOR = 'A',
  QUAFF_READER = 'G', /* A getter that takes its object in a slot, and needs nothing done afterwards. */
  QUAFF_STATIC = 'S',
  QUAFF_INIT = 'I',
  QUAFF_NEW = 'N',
  QUAFF_REGISTER = 'R',
  QUAFF_COPIER = 'C'
};

typedef struct QuaffEntry {
  PyMethodDef method; /* Under the name that it has in its class. */
  PyObject *flat_name;
  const char *flat_doc;
  enum QuaffKind kind;
  SwigPyClientData *owner;
} QuaffEntry;

#define QUAFF_WRAPPER_OF(definition) ((QuaffWrapper)(void (*)(void))(definition)->ml_meth)

typedef struct QuaffFlatFunction {
  PyObject_HEAD
  vectorcallfunc vectorcall;
  QuaffEntry *entry;
} QuaffFlatFunction;

static PyTypeObject *quaff_flat_type;

SWIGINTERN QuaffEntry *Quaff_EntryOf(PyObject *object) {
  return object && Py_TYPE(object) == quaff_flat_type ? ((QuaffFlatFunction *)object)->entry : NULL;
}

typedef struct QuaffField {
  QuaffWrapper get, set;
  swig_type_info *type; /* That of the objects which the getter can be given at once. */
  PyGetSetDef definition;
} QuaffField;

SWIGINTERN PyObject *Quaff_Field_get(PyObject *self, void *closure) {
  QuaffField *field = (QuaffField *)closure;
  if (QUAFF_LIKELY(field->type && QUAFF_OBJECT(self)->ty == field->type && QUAFF_OBJECT(self)->ptr)) {
    /* A slot starts with its pointer. */
    QUAFF_TRY { return field->get(self, (PyObject *const *)&QUAFF_OBJECT(self)->ptr, -1, NULL); }
    QUAFF_CATCH(quaff::translate_exception(); return NULL)
  }
  return field->get(self, NULL, 0, NULL);
}

SWIGINTERN int Quaff_Field_set(PyObject *self, PyObject *value, void *closure) {
  PyObject *result = value ? ((QuaffField *)closure)->set(self, &value, 1, NULL)
                           : PyErr_Format(PyExc_AttributeError, "a C++ member cannot be deleted");
  Py_XDECREF(result);
  return result ? 0 : -1;
}

/* The native form of a property over two accessors; or null, with no error, for any other. */
SWIGINTERN PyObject *Quaff_NewField(PyTypeObject *type, PyObject *property) {
  PyObject *getter = PyObject_GetAttrString(property, "fget"), *setter = PyObject_GetAttrString(property, "fset");
  QuaffEntry *get = Quaff_EntryOf(getter), *set = Quaff_EntryOf(setter);
  int native = get && (get->kind == QUAFF_ACCESSOR || get->kind == QUAFF_READER) && (setter == Py_None || (set && set->kind == QUAFF_ACCESSOR));
  /* The descriptor points into this for as long as the process lasts. */
  QuaffField *field = native ? (QuaffField *)PyMem_RawCalloc(1, sizeof(QuaffField)) : NULL;
  Py_XDECREF(getter);
  Py_XDECREF(setter);
  if (!field) {
    return NULL;
  }
  field->type = get->kind == QUAFF_READER && PyType_IsSubtype(type, quaff_registry->object_type) ? get->owner->type : NULL;
  field->get = QUAFF_WRAPPER_OF(&get->method);
  field->set = set ? QUAFF_WRAPPER_OF(&set->method) : NULL;
  field->definition.name = get->method.ml_name;
  field->definition.get = Quaff_Field_get;
  field->definition.set = set ? Quaff_Field_set : NULL;
  field->definition.doc = get->method.ml_doc;
  field->definition.closure = field;
  return PyDescr_NewGetSet(type, &field->definition);
}

SWIGINTERN PyObject *Quaff_NativeForm(PyTypeObject *type, PyObject *value) {
  QuaffEntry *entry = Quaff_EntryOf(value);
  if (entry && (entry->kind == QUAFF_METHOD || entry->kind == QUAFF_INIT)) {
    return PyDescr_NewMethod(type, &entry->method);
  } else if (Py_TYPE(value) == &PyStaticMethod_Type) {
    PyObject *function = PyObject_GetAttrString(value, "__func__");
    entry = Quaff_EntryOf(function);
    Py_XDECREF(function);
    return entry && entry->kind == QUAFF_STATIC ? PyCFunction_NewEx(&entry->method, NULL, NULL) : NULL;
  }
  return Py_TYPE(value) == &PyProperty_Type ? Quaff_NewField(type, value) : NULL;
}

/* The tp_init of a class whose __init__ is still the wrapper. Python resets it on any change. */
SWIGINTERN int Quaff_Object_init(PyObject *self, PyObject *arguments, PyObject *keywords) {
  PyObject *method = PyObject_GetAttrString(self, "__init__");
  PyObject *result = method ? PyObject_Call(method, arguments, keywords) : NULL;
  Py_XDECREF(method);
  Py_XDECREF(result);
  return result ? 0 : -1;
}

SWIGINTERN QUAFF_NOINLINE PyObject *Quaff_CallClass(PyObject *type, PyObject *const *arguments, Py_ssize_t count, PyObject *keywords) {
  PyObject *positional = Quaff_Rest(arguments, count, 0), *named = PyDict_New(), *result = NULL;
  Py_ssize_t at;
  for (at = 0; named && keywords && at < PyTuple_GET_SIZE(keywords); ++at) {
    if (PyDict_SetItem(named, PyTuple_GET_ITEM(keywords, at), arguments[count + at]) < 0) {
      Py_CLEAR(named);
    }
  }
  if (positional && named) {
    result = PyType_Type.tp_call(type, positional, named);
  }
  Py_XDECREF(positional);
  Py_XDECREF(named);
  return result;
}

/* A class's vectorcall, which goes to the wrapper with no tuple, __new__ or __init__. */
SWIGINTERN PyObject *Quaff_Construct(PyObject *type, PyObject *const *arguments, size_t count, PyObject *keywords) {
  PyTypeObject *klass = (PyTypeObject *)type;
  SwigPyClientData *data = (SwigPyClientData *)(void *)((char *)klass->tp_methods - offsetof(SwigPyClientData, no_methods));
  if (QUAFF_LIKELY(klass == data->type->proxy && klass->tp_init == Quaff_Object_init && klass->tp_new == quaff_registry->object_type->tp_new)) {
    PyObject *made = data->construct(NULL, arguments, PyVectorcall_NARGS(count), keywords);
    return made == Py_None ? Quaff_Adopt(made, made, NULL) : made;
  }
  return Quaff_CallClass(type, arguments, PyVectorcall_NARGS(count), keywords);
}

/* Gives a class to a descriptor, and to those of the same name whose modules do not wrap it. */
SWIGINTERN void Quaff_ShareClass(swig_type_info *type, SwigPyClientData *data) {
  swig_type_info *twin = type;
  int native = data->klass && PyType_IsSubtype(data->pytype, quaff_registry->object_type);
  do {
    if (twin == type || !twin->clientdata || twin->clientdata == data) {
      twin->clientdata = data;
      twin->proxy = native ? data->klass : NULL;
      if (!twin->holder && type->holder) {
        twin->holder = type->holder;
        twin->hold = type->hold;
      }
    }
    twin = twin->twin;
  } while (twin != type);
  if (type->holder) {
    Quaff_ShareClass(type->holder, data);
  }
}

SWIGINTERN PyObject *Quaff_Register(SwigPyClientData *data, PyObject *klass) {
  PyTypeObject *type = (PyTypeObject *)klass;
  PyObject *members = PyType_Check(klass) ? PyDict_Copy(type->tp_dict) : PyErr_Format(PyExc_TypeError, "expected a class");
  PyObject *name, *value;
  Py_ssize_t position = 0;
  QuaffEntry *init = members ? Quaff_EntryOf(PyDict_GetItemString(members, "__init__")) : NULL;
  while (members && !PyErr_Occurred() && PyDict_Next(members, &position, &name, &value)) {
    PyObject *native = Quaff_NativeForm(type, value);
    if (native) {
      PyType_Type.tp_setattro(klass, name, native);
      Py_DECREF(native);
    }
  }
  Py_XDECREF(members);
  if (PyErr_Occurred()) {
    return NULL;
  }
#ifndef PYPY_VERSION
  if (Quaff_IsPlainClass(type)) type->tp_dealloc = Quaff_Class_dealloc;
#endif
  data->klass = data->newargs = Quaff_NewRef(klass);
  data->pytype = type;
  Quaff_ShareClass(data->type, data);
  if (init && init->kind == QUAFF_INIT && init->owner == data && data->type->proxy && Py_TYPE(klass) == &PyType_Type) {
    type->tp_init = Quaff_Object_init;
    type->tp_methods = &data->no_methods;
    type->tp_vectorcall = Quaff_Construct;
  }
  return SWIG_Py_Void();
}

SWIGINTERN PyObject *Quaff_Flat_call(PyObject *callable, PyObject *const *arguments, size_t flagged, PyObject *keywords) {
  QuaffEntry *entry = ((QuaffFlatFunction *)callable)->entry;
  Py_ssize_t count = PyVectorcall_NARGS(flagged);
  if (entry->kind == QUAFF_STATIC || entry->kind == QUAFF_NEW) {
    return QUAFF_WRAPPER_OF(&entry->method)(Py_None, arguments, count, keywords);
  } else if (count == 0) {
    return PyErr_Format(PyExc_TypeError, "%U() needs an object as its first argument", entry->flat_name);
  } else if (entry->kind == QUAFF_REGISTER) {
    return Quaff_Register(entry->owner, arguments[0]);
  } else if (entry->kind == QUAFF_COPIER) {
    return Quaff_Copy(entry->owner, arguments[0]);
  }
  return QUAFF_WRAPPER_OF(&entry->method)(arguments[0], arguments + 1, count - 1, keywords);
}

SWIGINTERN PyObject *Quaff_Flat_bind(PyObject *function, PyObject *object, PyObject *type QUAFF_UNUSED) {
  enum QuaffKind kind = ((QuaffFlatFunction *)function)->entry->kind;
  return object && kind != QUAFF_STATIC && kind != QUAFF_NEW ? PyMethod_New(function, object) : Quaff_NewRef(function);
}

SWIGINTERN PyObject *Quaff_Flat_text(PyObject *function, void *wants_doc) {
  QuaffEntry *entry = ((QuaffFlatFunction *)function)->entry;
  return wants_doc ? Py_BuildValue("z", entry->flat_doc) : Quaff_NewRef(entry->flat_name);
}

SWIGINTERN PyObject *Quaff_Flat_repr(PyObject *function) {
  return PyUnicode_FromFormat("<built-in function %U>", ((QuaffFlatFunction *)function)->entry->flat_name);
}

SWIGINTERN int Quaff_CreateFlatType(void) {
  static PyGetSetDef attributes[] = {{"__name__", Quaff_Flat_text, NULL, NULL, NULL},
                                     {"__doc__", Quaff_Flat_text, NULL, NULL, &quaff_flat_type},
                                     {NULL, NULL, NULL, NULL, NULL}};
  static PyType_Slot slots[] = {{Py_tp_call, (void *)PyVectorcall_Call}, {Py_tp_descr_get, (void *)Quaff_Flat_bind},
                                {Py_tp_repr, (void *)Quaff_Flat_repr},   {Py_tp_getset, attributes},
                                {0, NULL}};
  static PyType_Spec spec = {"quaff.FlatFunction", sizeof(QuaffFlatFunction), 0, Py_TPFLAGS_DEFAULT, slots};
  quaff_flat_type = (PyTypeObject *)PyType_FromSpec(&spec);
  if (quaff_flat_type) {
    /* Set by hand, because structmember.h would define macros such as T_INT in the user's code. */
    quaff_flat_type->tp_vectorcall_offset = offsetof(QuaffFlatFunction, vectorcall);
    quaff_flat_type->tp_flags |= Py_TPFLAGS_HAVE_VECTORCALL;
    quaff_flat_type->tp_new = NULL;
  }
  return quaff_flat_type != NULL;
}

/* Class_swiginit(self, pointer), for constructors that are written in Python. */
SWIGINTERN PyObject *Quaff_SwigInit(QUAFF_PARAMETERS) {
  if (quaff_count != 1) {
    return PyErr_Format(PyExc_TypeError, "swiginit() takes an object and a pointer");
  }
  return quaff_arguments[0] == Py_None && Quaff_HolderOf(self) && Quaff_HolderOf(self)->ty
             ? SWIG_Py_Void()
             : Quaff_Adopt(self, Quaff_NewRef(quaff_arguments[0]), NULL);
}

/* disown_Class(self), which hands a director to C++. */
SWIGINTERN PyObject *Quaff_Disown(QUAFF_PARAMETERS) {
  SwigPyObject *part;
  for (part = Quaff_HolderOf(self); part; part = QUAFF_OBJECT(part->next)) {
    Quaff_SetOwned(part, 0);
  }
  return SWIG_Py_Void();
}

/* A function pointer, or a function that %callback marked. */
SWIGINTERN int SWIG_ConvertFunctionPtr(PyObject *object, void **pointer, swig_type_info *type) {
  QuaffEntry *entry = Quaff_EntryOf(object);
  PyCFunction wrapper = entry ? entry->method.ml_meth : PyCFunction_Check(object) ? PyCFunction_GetFunction(object) : NULL;
  PyObject *key = wrapper ? PyLong_FromSize_t((size_t)wrapper) : NULL;
  PyObject *callback = key ? PyDict_GetItem(quaff_registry->callbacks, key) : NULL;
  Py_XDECREF(key);
  return SWIG_ConvertPtr(callback ? callback : object, pointer, type, 0);
}

SWIGINTERN void Quaff_AddCallback(QuaffWrapper wrapper, PyObject *pointer) {
  PyObject *key = pointer ? PyLong_FromSize_t((size_t)wrapper) : NULL;
  if (key) {
    PyDict_SetItem(quaff_registry->callbacks, key, pointer);
    Py_DECREF(key);
  }
}
