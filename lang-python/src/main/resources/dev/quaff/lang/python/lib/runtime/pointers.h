/* Conversions between Python objects and typed C pointers. */
#define SWIG_POINTER_NOSHADOW 0x2
#define SWIG_POINTER_NEW (SWIG_POINTER_NOSHADOW | SWIG_POINTER_OWN)
#define SWIG_POINTER_IMPLICIT_CONV 0x10
#define SWIG_POINTER_EXCEPTION 0

#define SWIG_ConvertPtr(object, pointer, type, flags) SWIG_Python_ConvertPtr(object, pointer, type, flags)
#define SWIG_ConvertPtrAndOwn SWIG_Python_ConvertPtrAndOwn
#define SWIG_ConvertInstance SWIG_ConvertPtr
#define SWIG_NewPointerObj(pointer, type, flags) Quaff_FromPointer(pointer, type, flags)
#define SWIG_Python_NewPointerObj(self, pointer, type, flags) Quaff_FromPointer(pointer, type, flags)
#define SWIG_InternalNewPointerObj SWIG_NewPointerObj
#define SWIG_NewInstanceObj SWIG_NewPointerObj
#define SWIG_NewFunctionPtrObj(pointer, type) Quaff_FromPointer(pointer, type, 0)
#define SWIG_ConvertMember SWIG_ConvertPacked
#define SWIG_NewMemberObj SWIG_NewPackedObj
#define SWIG_Python_TypeQuery SWIG_TypeQuery
#define SWIG_Python_GetSwigThis Quaff_HolderOf
#define SwigPyObject_Check(object) (Py_TYPE(object) == quaff_registry->pointer_type)
#define SWIG_This() (quaff_registry->this_name)
#define SWIG_GetModule(unused) (Quaff_OpenRegistry() ? quaff_registry : NULL)

/* The object that holds the pointer for a Python object, or null. The reference is borrowed. */
SWIGRUNTIME SwigPyObject *Quaff_HolderOf(PyObject *object) {
  int depth;
  if (!quaff_registry && !Quaff_OpenRegistry()) {
    return NULL;
  }
  /* Exception classes, weak proxies and the user's own classes have a "this" attribute instead. */
  for (depth = 0; depth < 8 && !Quaff_IsObject(object); ++depth) {
    PyTypeObject *type = Py_TYPE(object);
    PyObject *inner;
    if (!(type->tp_flags & Py_TPFLAGS_HEAPTYPE) && !PyWeakref_CheckProxy(object)) {
      return NULL;
    }
    inner = PyObject_GetAttr(object, quaff_registry->this_name);
    if (!inner) {
      PyErr_Clear();
      return NULL;
    }
    object = Quaff_IsObject(inner) ? (PyObject *)Quaff_Unalias(QUAFF_OBJECT(inner)) : inner;
    Py_INCREF(object);
    Py_DECREF(inner);
    if (Py_REFCNT(object) == 1) {
      Py_DECREF(object); /* Nothing else holds it, so it cannot be lent. */
      return NULL;
    }
    Py_DECREF(object);
  }
  return Quaff_IsObject(object) ? Quaff_Unalias(QUAFF_OBJECT(object)) : NULL;
}

SWIGRUNTIME int Quaff_TakeFrom(SwigPyObject *holder, int flags) {
  if ((flags & SWIG_POINTER_RELEASE) == SWIG_POINTER_RELEASE && (!holder->own || holder->ty->is_smart)) {
    return SWIG_ERROR_RELEASE_NOT_OWNED;
  }
  if ((flags & SWIG_POINTER_DISOWN) && !holder->ty->is_smart) {
    Quaff_SetOwned(holder, 0);
  }
  if ((flags & SWIG_POINTER_CLEAR) && !holder->director) {
    holder->ptr = NULL;
  }
  return SWIG_OK;
}

SWIGRUNTIME int Quaff_ConvertImplicitly(PyObject *object, void **pointer, swig_type_info *type, PyObject **temporaries);

/* For the user's typemaps, which delete what an implicit conversion has made. */
SWIGRUNTIME QUAFF_COLD int Quaff_ConvertToNew(PyObject *object, void **pointer, swig_type_info *type) {
  PyObject *made = NULL;
  int result = Quaff_ConvertImplicitly(object, pointer, type, &made);
  if (SWIG_IsOK(result) && pointer) {
    Quaff_SetOwned(Quaff_HolderOf(PyTuple_GET_ITEM(made, 0)), 0);
    result |= SWIG_NEWOBJ;
  }
  Py_XDECREF(made);
  return result;
}

/* A null type takes any pointer. If a cast allocates, *own gets SWIG_CAST_NEW_MEMORY. */
SWIGRUNTIME QUAFF_NOINLINE int SWIG_Python_ConvertPtrAndOwn(PyObject *object, void **pointer, swig_type_info *type, int flags, int *own) {
  SwigPyObject *holder = object && object != Py_None ? Quaff_HolderOf(object) : NULL;
  const swig_cast_info *cast = NULL;
  int allocated = 0;
  if (own) {
    *own = 0;
  }
  if (object == Py_None) {
    if (pointer) {
      *pointer = NULL;
    }
    return flags & SWIG_POINTER_NO_NULL ? SWIG_NullReferenceError : SWIG_OK;
  }
  while (holder && holder->ty && type && holder->ty->first != type->first && !(cast = Quaff_FindCast(holder->ty, type))) {
    holder = QUAFF_OBJECT(holder->next);
  }
  if (!holder || (!holder->ty && !holder->ptr) || (!holder->ty && type)) {
    return object && type && (flags & SWIG_POINTER_IMPLICIT_CONV) ? Quaff_ConvertToNew(object, pointer, type) : SWIG_ERROR;
  }
  if (pointer) {
    *pointer = cast && cast->converter && holder->ptr ? cast->converter(holder->ptr, &allocated) : holder->ptr;
  }
  if (own) {
    *own = holder->own | allocated;
  }
  if (holder->ty && (flags & SWIG_POINTER_RELEASE) && Quaff_TakeFrom(holder, flags) < 0) {
    return SWIG_ERROR_RELEASE_NOT_OWNED;
  }
  return (flags & SWIG_POINTER_NO_NULL) && !(pointer ? *pointer : holder->ptr) ? SWIG_NullReferenceError : SWIG_OK;
}

/* Nearly every argument is an instance of the very class, which two comparisons show. */
SWIGRUNTIMEINLINE int SWIG_Python_ConvertPtr(PyObject *object, void **pointer, swig_type_info *type, int flags) {
  if (QUAFF_LIKELY(object && type && pointer && !(flags & SWIG_POINTER_RELEASE) && Py_TYPE(object) == type->proxy &&
                   QUAFF_OBJECT(object)->ty == type && QUAFF_OBJECT(object)->ptr)) {
    *pointer = QUAFF_OBJECT(object)->ptr;
    return SWIG_OK;
  }
  return SWIG_Python_ConvertPtrAndOwn(object, pointer, type, flags, NULL);
}

/* Keeps a new reference until the wrapper returns. */
SWIGRUNTIME int Quaff_KeepTemporary(PyObject **temporaries, PyObject *object) {
  PyObject *longer = Py_BuildValue("(NO)", object, *temporaries ? *temporaries : Py_None);
  if (longer) {
    Py_XDECREF(*temporaries);
    *temporaries = longer;
  }
  return longer ? SWIG_OK : SWIG_MemoryError;
}

SWIGRUNTIME int Quaff_ConvertImplicitly(PyObject *object, void **pointer, swig_type_info *type, PyObject **temporaries) {
  SwigPyClientData *data = (SwigPyClientData *)type->clientdata;
  PyObject *converted;
  if (!data || !data->implicitconv || !data->klass || data->converting) {
    return SWIG_ERROR;
  }
  data->converting = 1;
  converted = PyObject_CallOneArg(data->klass, object);
  data->converting = 0;
  if (!converted || Quaff_KeepTemporary(temporaries, converted) < 0) {
    PyErr_Clear();
    return SWIG_ERROR;
  }
  return SWIG_IsOK(SWIG_ConvertPtr(converted, pointer, type, SWIG_POINTER_NO_NULL)) ? QUAFF_LOOSE : SWIG_ERROR;
}

/* For a value or a const reference. With temporaries, %implicitconv may construct the object. */
SWIGRUNTIMEINLINE int Quaff_ConvertValue(PyObject *object, void **pointer, swig_type_info *type, PyObject **temporaries) {
  int result = SWIG_ConvertPtr(object, pointer, type, SWIG_POINTER_NO_NULL);
  return result < 0 && temporaries && Quaff_ConvertImplicitly(object, pointer, type, temporaries) >= 0 ? QUAFF_LOOSE : result;
}

/* An exception class cannot share the native base, so its instances keep the pointer in "this". */
SWIGRUNTIME PyObject *Quaff_NewIndirect(PyObject *klass, PyObject *pointer) {
  PyObject *instance = pointer ? PyObject_CallMethod(klass, "__new__", "O", klass) : NULL;
  if (instance && PyObject_GenericSetAttr(instance, quaff_registry->this_name, pointer) < 0) {
    Py_CLEAR(instance);
  }
  Py_XDECREF(pointer);
  return instance;
}

SWIGRUNTIME QUAFF_NOINLINE PyObject *Quaff_FromPointerSlowly(void *pointer, swig_type_info *type, int flags) {
  SwigPyClientData *data = type ? (SwigPyClientData *)type->clientdata : NULL;
  PyObject *bare;
  if (!pointer) {
    return SWIG_Py_Void();
  } else if (type && type->holder) {
    return Quaff_FromPointerSlowly(type->hold(pointer, flags & SWIG_POINTER_OWN), type->holder, flags | SWIG_POINTER_OWN);
  } else if (type && type->proxy && !(flags & SWIG_POINTER_NOSHADOW)) {
    return Quaff_NewObject((PyTypeObject *)type->proxy, pointer, type, flags & SWIG_POINTER_OWN);
  } else if (!quaff_registry && !Quaff_OpenRegistry()) {
    return NULL;
  }
  bare = Quaff_NewObject(quaff_registry->pointer_type, pointer, type, flags & SWIG_POINTER_OWN);
  return data && data->klass && !(flags & SWIG_POINTER_NOSHADOW) ? Quaff_NewIndirect(data->klass, bare) : bare;
}

SWIGRUNTIMEINLINE PyObject *Quaff_FromPointer(const volatile void *pointer, swig_type_info *type, int flags) {
  if (QUAFF_LIKELY(pointer && type && type->proxy && !type->holder && !(flags & SWIG_POINTER_NOSHADOW))) {
    return Quaff_NewObject((PyTypeObject *)type->proxy, (void *)pointer, type, flags & SWIG_POINTER_OWN);
  }
  return Quaff_FromPointerSlowly((void *)pointer, type, flags);
}

/* For an object that a wrapper allocated. It is freed even if its class is not wrapped. */
SWIGRUNTIME PyObject *Quaff_FromCopy(void *copy, swig_type_info *type, void (*release)(void *)) {
  PyObject *object = copy ? Quaff_FromPointer(copy, type, SWIG_POINTER_OWN) : PyErr_NoMemory();
  SwigPyClientData *data = (SwigPyClientData *)type->clientdata;
  SwigPyObject *holder = object && !(data && data->destroy) && !type->holder ? Quaff_HolderOf(object) : NULL;
  if (holder) {
    type->release = release;
    holder->flags |= QUAFF_COPY;
  }
  return object;
}

#ifdef __cplusplus
namespace quaff {
/* What implicit conversions constructed for one call. */
struct Temporaries {
  PyObject *list = nullptr;
  ~Temporaries() { Py_XDECREF(list); }
};

/* Each module must have its own. */
namespace {
template <class T> struct Described { static swig_type_info *type; };
template <class T> swig_type_info *Described<T>::type;
} // namespace

/* Tells the conversions of containers which descriptor a pointer to T has. */
template <class T> static void describe(T *, swig_type_info *type) { Described<typename std::remove_cv<T>::type>::type = type; }

template <class T> static PyObject *from_value(T &&value, swig_type_info *type) {
  typedef typename std::decay<T>::type Plain;
  return Quaff_FromCopy((void *)new Plain(std::forward<T>(value)), type, release<Plain>);
}
} // namespace quaff
#define QUAFF_FROM_COPY(object, type) quaff::from_value(quaff::source(object), type)
#endif

SWIGRUNTIME PyObject *Quaff_FromBytewiseCopy(const volatile void *value, size_t size, swig_type_info *type) {
  void *copy = malloc(size ? size : 1);
  return Quaff_FromCopy(copy ? memcpy(copy, (const void *)value, size) : NULL, type, free);
}

/* Makes a result that points into an object keep that object alive. */
SWIGRUNTIME void Quaff_KeepAlive(PyObject *result, PyObject *self) {
  SwigPyObject *borrower = result && result != self && Quaff_IsObject(result) ? QUAFF_OBJECT(result) : NULL;
  if (borrower && !borrower->keep && Py_REFCNT(result) == 1 && (!borrower->own || borrower->ty->is_smart)) {
    /* Going straight to the first owner keeps a walk along a list from building a chain. */
    SwigPyObject *lender = Quaff_IsObject(self) ? QUAFF_OBJECT(self) : NULL;
    borrower->keep = Quaff_NewRef(lender && !lender->own && lender->keep ? lender->keep : self);
  }
}

SWIGRUNTIME int SWIG_AcquirePtr(PyObject *object, int own) {
  SwigPyObject *holder = Quaff_HolderOf(object);
  int owned = holder ? holder->own : 0;
  if (holder && own) {
    Quaff_SetOwned(holder, 1);
  }
  return owned;
}

SWIGRUNTIME void *SWIG_MustGetPtr(PyObject *object, swig_type_info *type, int number QUAFF_UNUSED, int flags) {
  void *pointer = NULL;
  if (SWIG_ConvertPtr(object, &pointer, type, flags) < 0) {
    PyErr_Format(PyExc_TypeError, "expected '%s'", SWIG_TypePrettyName(type));
  }
  return pointer;
}

/* A member pointer does not fit a void *, so it is kept as bytes. */
SWIGRUNTIME PyObject *SWIG_NewPackedObj(const void *value, size_t size, swig_type_info *type) {
  PyObject *bytes = PyBytes_FromStringAndSize((const char *)value, (Py_ssize_t)size);
  PyObject *object = bytes ? Quaff_NewObject(quaff_registry->pointer_type, PyBytes_AS_STRING(bytes), type, 0) : NULL;
  if (object) {
    QUAFF_OBJECT(object)->flags = QUAFF_PACKED;
    QUAFF_OBJECT(object)->keep = Quaff_NewRef(bytes);
  }
  Py_XDECREF(bytes);
  return object;
}

SWIGRUNTIME int SWIG_ConvertPacked(PyObject *object, void *value, size_t size, swig_type_info *type) {
  SwigPyObject *holder = Quaff_HolderOf(object);
  if (!holder || !(holder->flags & QUAFF_PACKED) || holder->ty->first != type->first || (size_t)PyBytes_GET_SIZE(holder->keep) != size) {
    return SWIG_ERROR;
  }
  memcpy(value, holder->ptr, size);
  return SWIG_OK;
}

/* Finds a descriptor of any loaded module, by a mangled name or a spelling such as "Foo *". */
SWIGRUNTIME swig_type_info *SWIG_TypeQuery(const char *name) {
  PyObject *key, *entry;
  Py_ssize_t position = 0;
  if (!quaff_registry && !Quaff_OpenRegistry()) {
    return NULL;
  }
  entry = PyDict_GetItemString(quaff_registry->types, name);
  if (entry) {
    return (swig_type_info *)PyLong_AsVoidPtr(entry);
  }
  while (PyDict_Next(quaff_registry->types, &position, &key, &entry)) {
    swig_type_info *first = (swig_type_info *)PyLong_AsVoidPtr(entry), *twin = first;
    do {
      if (Quaff_IsSpelled(twin, name)) {
        PyDict_SetItemString(quaff_registry->types, name, entry);
        return first;
      }
      twin = twin->twin;
    } while (twin != first);
  }
  return NULL;
}
#define SWIG_MangledTypeQuery SWIG_TypeQuery
