/* The native base of every proxy class, which holds the pointer inline, and the bare pointer
   objects that "this" gives. All modules of a process share the two types through a registry. */

QUAFF_NO_STUB(PyLong_FromLong) QUAFF_NO_STUB(PyFloat_FromDouble) QUAFF_NO_STUB(PyErr_Occurred)
QUAFF_NO_STUB(PyObject_GC_Track) QUAFF_NO_STUB(PyObject_GC_UnTrack) QUAFF_NO_STUB(PyObject_Init)

/* All wrappers have this signature, so that one can serve as a function, a method or an accessor. */
typedef PyObject *(*QuaffWrapper)(PyObject *self, PyObject *const *arguments, Py_ssize_t count,
                                  PyObject *keywords);

/* Joins a director and its Python object. Either may go first. */
typedef struct QuaffDirectorLink {
  PyObject *self;
  struct SwigPyObject *holder;
  int keeps_self; /* C++ owns the pair, so the director has a reference to self. */
} QuaffDirectorLink;

typedef struct SwigPyObject {
  PyObject_HEAD
  void *ptr;
  swig_type_info *ty;
  int own;
  int flags;
  PyObject *keep; /* What must outlive this object. */
  PyObject *next; /* The next C++ part, in a Python class with several wrapped bases. */
  QuaffDirectorLink *director;
#ifdef SWIGPYTHON_BUILTIN
  PyObject *dict; /* Only objects of the base in compat/dictionary.h reach this far. */
#endif
} SwigPyObject;

#define QUAFF_OBJECT_SIZE (offsetof(SwigPyObject, director) + sizeof(QuaffDirectorLink *))

#define QUAFF_ALIAS 0x1  /* It stands for the object in keep, which has the pointer. */
#define QUAFF_COPY 0x2   /* A wrapper allocated it, so ty->release can free it. */
#define QUAFF_PACKED 0x4 /* ptr points into the bytes in keep, which hold a member pointer. */
#define QUAFF_SHOWN_OWNED 0x8 /* An alias was made with "own" set. */

/* What a module knows of one of its classes. */
typedef struct SwigPyClientData {
  swig_type_info *type;
  QuaffWrapper destroy;
  void (*release)(void *); /* Does the same with no wrapper, if that is possible. */
  void *(*copy)(void *);
  QuaffWrapper construct;
  int implicitconv; /* Its constructors convert implicitly. */
  int converting;   /* One is doing so now. */
  PyObject *klass;
  PyTypeObject *pytype;
  PyMethodDef no_methods; /* The class's tp_methods, which leads from the class to this. */
  PyObject *newargs;      /* The class again, under the name by which some interfaces read it. */
} SwigPyClientData;

#define QUAFF_CLASS(type, destroy, release, copy, construct, implicit) \
  { type, destroy, release, copy, construct, implicit, 0, NULL, NULL, {NULL, NULL, 0, NULL}, NULL }

typedef struct QuaffRegistry {
  PyTypeObject *object_type;
  PyTypeObject *pointer_type;
  PyObject *types;     /* The first descriptor of each mangled name. */
  PyObject *callbacks; /* The C function behind each wrapper that %callback marked. */
  PyObject *this_name;
} QuaffRegistry;

static QuaffRegistry *quaff_registry QUAFF_UNUSED;

#define QUAFF_OBJECT(object) ((SwigPyObject *)(object))

SWIGRUNTIMEINLINE int Quaff_IsObject(PyObject *object) {
  return PyObject_TypeCheck(object, quaff_registry->object_type);
}

SWIGRUNTIMEINLINE SwigPyObject *Quaff_Unalias(SwigPyObject *object) {
  while (object->flags & QUAFF_ALIAS) {
    object = QUAFF_OBJECT(object->keep);
  }
  return object;
}

/* Later versions keep an instance's attributes inside it, so its memory cannot simply be used again. */
#if PY_VERSION_HEX < 0x030D0000 && !defined(PYPY_VERSION)
#define QUAFF_SPARES
QUAFF_NO_STUB(_PyObject_GetDictPtr)

/* The memory of a few objects of wrapped classes, which all have one layout, is kept for the next. */
static PyObject *quaff_spares[16] QUAFF_UNUSED;
static int quaff_spare_count QUAFF_UNUSED;
SWIGRUNTIME void Quaff_Class_dealloc(PyObject *self);
#endif

SWIGRUNTIMEINLINE SwigPyObject *Quaff_Allocate(PyTypeObject *type) {
#ifdef QUAFF_SPARES
  if (quaff_spare_count && type->tp_dealloc == Quaff_Class_dealloc) {
    SwigPyObject *object = QUAFF_OBJECT(PyObject_Init(quaff_spares[--quaff_spare_count], type));
    object->flags = 0;
    PyObject_GC_Track(object);
    return object;
  }
#endif
  return QUAFF_OBJECT(type->tp_alloc(type, 0));
}

SWIGRUNTIMEINLINE PyObject *Quaff_NewObject(PyTypeObject *type, void *pointer, swig_type_info *ty, int own) {
  SwigPyObject *object = Quaff_Allocate(type);
  if (object) {
    object->ptr = pointer;
    object->ty = ty;
    object->own = own;
  }
  return (PyObject *)object;
}

/* A director that C++ owns keeps its Python half alive, or calls would reach a freed object. */
SWIGRUNTIME void Quaff_SetOwned(SwigPyObject *object, int own) {
  QuaffDirectorLink *link = object->director;
  object->own = own;
  if (link && link->keeps_self == !!own && !object->ty->is_smart) {
    link->keeps_self = !own;
    if (own) {
      Py_DECREF(link->self);
    } else {
      Py_INCREF(link->self);
    }
  }
}

static QUAFF_ALWAYS_INLINE void Quaff_Destroy(SwigPyObject *object) {
  SwigPyClientData *data = (SwigPyClientData *)object->ty->clientdata;
  if (QUAFF_LIKELY(data && data->release && !object->ty->is_smart)) {
    QUAFF_TRY { data->release(object->ptr); }
    QUAFF_CATCH((quaff::translate_exception(), PyErr_WriteUnraisable((PyObject *)Py_TYPE(object))))
  } else if (data && data->destroy) {
    /* A typemap in the destructor's wrapper may take and drop a reference. */
    PyObject *result;
    Py_SET_REFCNT((PyObject *)object, 1);
    result = data->destroy((PyObject *)object, NULL, 0, NULL);
    Py_SET_REFCNT((PyObject *)object, 0);
    if (!result) {
      PyErr_WriteUnraisable((PyObject *)Py_TYPE(object));
    }
    Py_XDECREF(result);
  } else if (object->ty->release && ((object->flags & QUAFF_COPY) || object->ty->is_smart)) {
    object->ty->release(object->ptr);
  }
}

/* A destructor may run Python code, which must not see the error that is on its way up. */
SWIGRUNTIME QUAFF_COLD void Quaff_DestroyDuringError(SwigPyObject *object) {
  PyObject *type, *value, *traceback;
  PyErr_Fetch(&type, &value, &traceback);
  Quaff_Destroy(object);
  PyErr_Restore(type, value, traceback);
}

/* Leaves no reference in the object. */
static QUAFF_ALWAYS_INLINE void Quaff_Empty(SwigPyObject *object) {
  if (object->director) {
    object->director->self = NULL;
    object->director->holder = NULL;
    object->director = NULL;
  }
  if (object->own && object->ptr) {
    PyErr_Occurred() ? Quaff_DestroyDuringError(object) : Quaff_Destroy(object);
  }
  Py_CLEAR(object->next);
  Py_CLEAR(object->keep);
}

SWIGRUNTIME void Quaff_Object_dealloc(PyObject *self) {
  PyTypeObject *type = Py_TYPE(self);
  PyObject_GC_UnTrack(self);
  Quaff_Empty(QUAFF_OBJECT(self));
  type->tp_free(self);
  Py_DECREF(type);
}

SWIGRUNTIME void Quaff_Pointer_dealloc(PyObject *self) {
  SwigPyObject *object = QUAFF_OBJECT(self);
  if (object->flags & QUAFF_ALIAS) {
    /* C code may have changed the alias's copy of the field. */
    if (!object->own != !(object->flags & QUAFF_SHOWN_OWNED)) Quaff_SetOwned(Quaff_Unalias(object), object->own);
    object->own = 0;
  }
  Quaff_Object_dealloc(self);
}

#if !defined(QUAFF_SPARES) && !defined(PYPY_VERSION)
/* For a class that adds a dictionary and weak references to the base, which Python manages, and no slots. */
SWIGRUNTIME void Quaff_Class_dealloc(PyObject *self) {
  PyTypeObject *type;
  if (Py_TYPE(self)->tp_finalize && PyObject_CallFinalizerFromDealloc(self) < 0) {
    return;
  }
  type = Py_TYPE(self);
  PyObject_GC_UnTrack(self);
  PyObject_ClearWeakRefs(self);
  Quaff_Empty(QUAFF_OBJECT(self));
  PyObject_ClearManagedDict(self);
  type->tp_free(self);
  Py_DECREF(type);
}
#elif defined(QUAFF_SPARES)
/* For a class that adds a dictionary and weak references to the base, and no slots. Python's own takes twice as long. */
SWIGRUNTIME void Quaff_Class_dealloc(PyObject *self) {
  PyTypeObject *type = Py_TYPE(self);
  PyObject **dictionary;
  if (type->tp_finalize && PyObject_CallFinalizerFromDealloc(self) < 0) {
    return;
  }
  type = Py_TYPE(self);
  PyObject_GC_UnTrack(self);
  if (*(PyObject **)(void *)((char *)self + type->tp_weaklistoffset)) {
    PyObject_ClearWeakRefs(self);
  }
  /* The attributes go last, since they may hold what the destructor uses. */
  Quaff_Empty(QUAFF_OBJECT(self));
  if ((dictionary = _PyObject_GetDictPtr(self)) != NULL) {
    Py_CLEAR(*dictionary);
  }
  if (type->tp_dealloc == Quaff_Class_dealloc && !type->tp_finalize && quaff_spare_count < 16) {
    quaff_spares[quaff_spare_count++] = self;
  } else {
    type->tp_free(self);
  }
  Py_DECREF(type);
}
#endif

#ifndef PYPY_VERSION
/* Whether a class has just the layout that Quaff_Class_dealloc knows. */
SWIGRUNTIME int Quaff_IsPlainClass(PyTypeObject *type) {
  static Py_ssize_t size;
  PyTypeObject *base;
  for (base = type; base != quaff_registry->object_type; base = base->tp_base) {
    if (!base || !(base->tp_flags & Py_TPFLAGS_HEAPTYPE) || ((PyHeapTypeObject *)base)->ht_slots || !base->tp_weaklistoffset) return 0;
  }
  size = size ? size : type->tp_basicsize;
  return type->tp_basicsize == size && type->tp_weaklistoffset && type->tp_dictoffset && type->tp_alloc == PyType_GenericAlloc;
}
#endif

/* Python's own deallocator drops an object's attributes first. They may hold what the destructor uses, so an object
   that will go that way keeps a reference to them. */
SWIGRUNTIMEINLINE void Quaff_KeepAttributes(SwigPyObject *object) {
#ifndef PYPY_VERSION
  if (Py_TYPE(object)->tp_dealloc == Quaff_Class_dealloc) return;
#endif
  if (!object->keep && !(object->keep = PyObject_GenericGetDict((PyObject *)object, NULL))) PyErr_Clear();
}

/* There is no tp_clear: an owner must stay until what points into it has gone. */
SWIGRUNTIME int Quaff_Object_traverse(PyObject *self, visitproc visit, void *arg) {
  Py_VISIT(QUAFF_OBJECT(self)->keep);
  Py_VISIT(QUAFF_OBJECT(self)->next);
  Py_VISIT(Py_TYPE(self));
  return 0;
}

SWIGRUNTIME PyObject *Quaff_Object_this(PyObject *self, void *unused QUAFF_UNUSED) {
  SwigPyObject *target = Quaff_Unalias(QUAFF_OBJECT(self));
  PyObject *view;
  if (!target->ty) {
    return PyErr_Format(PyExc_AttributeError, "'%s' object has no attribute 'this'", Py_TYPE(self)->tp_name);
  }
  /* Other extensions cast "this" to SwigPyObject, and read these fields. */
  view = Quaff_NewObject(quaff_registry->pointer_type, target->ptr, target->ty, target->own);
  if (view) {
    QUAFF_OBJECT(view)->flags = QUAFF_ALIAS | (target->own ? QUAFF_SHOWN_OWNED : 0);
    QUAFF_OBJECT(view)->keep = Quaff_NewRef((PyObject *)target);
  }
  return view;
}

/* Moves everything but the Python identity from one object to an empty one. */
SWIGRUNTIME void Quaff_MoveParts(SwigPyObject *to, SwigPyObject *from) {
  size_t start = offsetof(SwigPyObject, ptr);
  memcpy((char *)to + start, (char *)from + start, QUAFF_OBJECT_SIZE - start);
  memset((char *)from + start, 0, QUAFF_OBJECT_SIZE - start);
  if (to->director) {
    to->director->holder = to;
  }
}

SWIGRUNTIME int Quaff_Object_set_this(PyObject *self, PyObject *value, void *unused QUAFF_UNUSED) {
  SwigPyObject *object = QUAFF_OBJECT(self);
  PyObject *old;
  if (value && value != Py_None && !Quaff_IsObject(value)) {
    PyErr_SetString(PyExc_TypeError, "'this' takes a wrapped pointer");
    return -1;
  }
  value = value && value != Py_None ? (PyObject *)Quaff_Unalias(QUAFF_OBJECT(value)) : NULL;
  if (value == self) {
    return 0;
  }
  old = Quaff_NewObject(quaff_registry->pointer_type, NULL, NULL, 0);
  if (!old) {
    return -1;
  }
  Quaff_MoveParts(QUAFF_OBJECT(old), object);
  if (value) {
    object->flags = QUAFF_ALIAS;
    object->keep = Quaff_NewRef(value);
  }
  Py_DECREF(old);
  return 0;
}

SWIGRUNTIME PyObject *Quaff_Object_thisown(PyObject *self, void *unused QUAFF_UNUSED) {
  return PyBool_FromLong(Quaff_Unalias(QUAFF_OBJECT(self))->own);
}

SWIGRUNTIME int Quaff_Object_set_thisown(PyObject *self, PyObject *value, void *unused QUAFF_UNUSED) {
  int own = value ? PyObject_IsTrue(value) : 0;
  if (own >= 0) {
    Quaff_SetOwned(Quaff_Unalias(QUAFF_OBJECT(self)), own);
  }
  return own < 0 ? -1 : 0;
}

SWIGRUNTIME PyObject *Quaff_Pointer_repr(PyObject *self) {
  SwigPyObject *object = Quaff_Unalias(QUAFF_OBJECT(self));
  PyObject *name = object->ty ? PyUnicode_FromStringAndSize(object->ty->str, Quaff_ShownLength(object->ty))
                              : PyUnicode_FromString("unknown");
  PyObject *text = name ? PyUnicode_FromFormat("<Swig Object of type '%U' at %p>", name, object->ptr) : NULL;
  Py_XDECREF(name);
  return text;
}

SWIGRUNTIME PyObject *Quaff_Object_repr(PyObject *self) {
  PyObject *module = PyObject_GetAttrString((PyObject *)Py_TYPE(self), "__module__");
  PyObject *pointer = module ? Quaff_Pointer_repr(self) : NULL;
  PyObject *text = pointer ? PyUnicode_FromFormat("<%S.%s; proxy of %U >", module, Py_TYPE(self)->tp_name, pointer) : NULL;
  Py_XDECREF(module);
  Py_XDECREF(pointer);
  return text;
}

SWIGRUNTIME PyObject *Quaff_Pointer_int(PyObject *self) {
  return PyLong_FromVoidPtr(Quaff_Unalias(QUAFF_OBJECT(self))->ptr);
}

SWIGRUNTIME Py_hash_t Quaff_Pointer_hash(PyObject *self) {
  SwigPyObject *object = Quaff_Unalias(QUAFF_OBJECT(self));
  return object->flags & QUAFF_PACKED ? PyObject_Hash(object->keep) : (Py_hash_t)((size_t)object->ptr >> 3);
}

SWIGRUNTIME PyObject *Quaff_Pointer_compare(PyObject *self, PyObject *other, int operation) {
  SwigPyObject *left = Quaff_Unalias(QUAFF_OBJECT(self)), *right;
  if (Py_TYPE(other) != Py_TYPE(self) || (operation != Py_EQ && operation != Py_NE)) {
    return Quaff_NewRef(Py_NotImplemented);
  }
  right = Quaff_Unalias(QUAFF_OBJECT(other));
  if (left->flags & right->flags & QUAFF_PACKED) {
    return PyObject_RichCompare(left->keep, right->keep, operation);
  }
  return PyBool_FromLong((left->ptr == right->ptr) == (operation == Py_EQ));
}

SWIGRUNTIME PyObject *Quaff_Pointer_own(PyObject *self, PyObject *arguments) {
  PyObject *value = NULL;
  int owned = Quaff_Unalias(QUAFF_OBJECT(self))->own;
  if (!PyArg_UnpackTuple(arguments, "own", 0, 1, &value) || (value && Quaff_Object_set_thisown(self, value, NULL) < 0)) {
    return NULL;
  }
  return PyBool_FromLong(owned);
}

SWIGRUNTIME PyObject *Quaff_Pointer_disown(PyObject *self, PyObject *unused QUAFF_UNUSED) {
  Quaff_SetOwned(Quaff_Unalias(QUAFF_OBJECT(self)), 0);
  return SWIG_Py_Void();
}

SWIGRUNTIME PyObject *Quaff_Pointer_acquire(PyObject *self, PyObject *unused QUAFF_UNUSED) {
  Quaff_SetOwned(Quaff_Unalias(QUAFF_OBJECT(self)), 1);
  return SWIG_Py_Void();
}

SWIGRUNTIME PyObject *Quaff_Pointer_next(PyObject *self, PyObject *unused QUAFF_UNUSED) {
  PyObject *next = Quaff_Unalias(QUAFF_OBJECT(self))->next;
  return Quaff_NewRef(next ? next : Py_None);
}

SWIGRUNTIME PyObject *Quaff_Pointer_append(PyObject *self, PyObject *part) {
  SwigPyObject *last = Quaff_Unalias(QUAFF_OBJECT(self)), *added;
  if (!Quaff_IsObject(part)) {
    return PyErr_Format(PyExc_TypeError, "only a wrapped pointer can be appended");
  }
  added = Quaff_Unalias(QUAFF_OBJECT(part));
  while (last != added && last->next) {
    last = QUAFF_OBJECT(last->next);
  }
  if (last != added && !added->next) {
    last->next = Quaff_NewRef((PyObject *)added);
  }
  return SWIG_Py_Void();
}

SWIGRUNTIME int Quaff_CreateTypes(QuaffRegistry *registry) {
  static PyGetSetDef attributes[] = {
      {"this", Quaff_Object_this, Quaff_Object_set_this, "The wrapped pointer", NULL},
      {"thisown", Quaff_Object_thisown, Quaff_Object_set_thisown, "Whether Python frees the C++ object", NULL},
      {NULL, NULL, NULL, NULL, NULL}};
  static PyMethodDef methods[] = {
      {"own", Quaff_Pointer_own, METH_VARARGS, "Tells, and with an argument sets, whether Python frees the object"},
      {"disown", Quaff_Pointer_disown, METH_NOARGS, "Leaves freeing the object to C++"},
      {"acquire", Quaff_Pointer_acquire, METH_NOARGS, "Makes Python free the object"},
      {"next", Quaff_Pointer_next, METH_NOARGS, "The next C++ part of the same Python object"},
      {"append", Quaff_Pointer_append, METH_O, "Adds a C++ part"},
      {NULL, NULL, 0, NULL}};
  static PyType_Slot object_slots[] = {
      {Py_tp_new, (void *)PyType_GenericNew},          {Py_tp_dealloc, (void *)Quaff_Object_dealloc},
      {Py_tp_traverse, (void *)Quaff_Object_traverse}, {Py_tp_repr, (void *)Quaff_Object_repr},
      {Py_tp_getset, attributes},                      {0, NULL}};
  static PyType_Slot pointer_slots[] = {
      {Py_tp_dealloc, (void *)Quaff_Pointer_dealloc}, {Py_tp_traverse, (void *)Quaff_Object_traverse},
      {Py_tp_repr, (void *)Quaff_Pointer_repr},      {Py_nb_int, (void *)Quaff_Pointer_int},
      {Py_tp_hash, (void *)Quaff_Pointer_hash},      {Py_tp_richcompare, (void *)Quaff_Pointer_compare},
      {Py_tp_methods, methods},                      {0, NULL}};
  static PyType_Spec object_spec = {"quaff.Object", QUAFF_OBJECT_SIZE, 0,
                                    Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_HAVE_GC, object_slots};
  static PyType_Spec pointer_spec = {"quaff.SwigPyObject", QUAFF_OBJECT_SIZE, 0,
                                     Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC, pointer_slots};
  PyObject *bases = Py_BuildValue("(N)", registry->object_type = (PyTypeObject *)PyType_FromSpec(&object_spec));
  registry->pointer_type = bases ? (PyTypeObject *)PyType_FromSpecWithBases(&pointer_spec, bases) : NULL;
  Py_XDECREF(bases);
  registry->types = PyDict_New();
  registry->callbacks = PyDict_New();
  registry->this_name = PyUnicode_InternFromString("this");
  return registry->pointer_type && registry->types && registry->callbacks && registry->this_name;
}

#define QUAFF_TEXT_OF(word) #word
#define QUAFF_TEXT(word) QUAFF_TEXT_OF(word)
#ifdef SWIG_TYPE_TABLE
#define QUAFF_REGISTRY_NAME "_quaff_runtime_1_" QUAFF_TEXT(SWIG_TYPE_TABLE)
#else
#define QUAFF_REGISTRY_NAME "_quaff_runtime_1"
#endif

/* Finds the registry, which is an attribute of sys, or makes it. */
SWIGRUNTIME int Quaff_OpenRegistry(void) {
  static QuaffRegistry created;
  PyObject *capsule = PySys_GetObject(QUAFF_REGISTRY_NAME);
  if (capsule) {
    quaff_registry = (QuaffRegistry *)PyCapsule_GetPointer(capsule, QUAFF_REGISTRY_NAME);
  } else if (Quaff_CreateTypes(&created) && (capsule = PyCapsule_New(&created, QUAFF_REGISTRY_NAME, NULL)) != NULL) {
    quaff_registry = PySys_SetObject(QUAFF_REGISTRY_NAME, capsule) == 0 ? &created : NULL;
    Py_DECREF(capsule);
  }
  return quaff_registry != NULL;
}
