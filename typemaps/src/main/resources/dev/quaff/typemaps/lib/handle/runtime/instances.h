/* Wrapped pointers: their casts and their ownership. */

/* What C code needs of a director. */
typedef struct QuaffLink {
  QuaffHandle self; /* Only lent, unless C++ owns the object. */
  QuaffInstance *instance;
  int keeps_self;
} QuaffLink;

struct QuaffInstance {
  void *ptr;
  swig_type_info *type;
  void (*release)(void *); /* Frees a copy that a wrapper made, or a shared pointer. */
  QuaffLink *link;         /* Set if the object is a director. */
  size_t packed;           /* The size of the member pointer that ptr points to, if it does. */
  int own;
};

/* A flag for SWIG_NewPointerObj: make an object of the class, in a language that also has bare pointers. */
#define QUAFF_PROXY 0x10

#define SWIG_ConvertPtr(value, pointer, type, flags) SWIG_ConvertPtrAndOwn(value, pointer, type, flags, NULL)
#define SWIG_ConvertInstance SWIG_ConvertPtr
#define SWIG_ConvertFunctionPtr(value, pointer, type) SWIG_ConvertPtr(value, pointer, type, 0)
#define SWIG_NewInstanceObj(pointer, type, flags) SWIG_NewPointerObj(pointer, type, (flags) | QUAFF_PROXY)
#define SWIG_NewFunctionPtrObj(pointer, type) SWIG_NewPointerObj(pointer, type, 0)
#define SWIG_ConvertMember SWIG_ConvertPacked
#define SWIG_NewMemberObj SWIG_NewPackedObj
#define SWIG_POINTER_EXCEPTION 0
#define Quaff_ConvertValue(value, pointer, type, temporaries) SWIG_ConvertPtr(value, pointer, type, SWIG_POINTER_NO_NULL)

/* While C++ owns a director, the director keeps its other half alive. A shared pointer is always owned. */
SWIGRUNTIME void Quaff_SetOwned(QuaffInstance *instance, int own) {
  QuaffLink *link = instance->link;
  if (instance->type->is_smart || instance->packed) return;
  instance->own = own != 0;
  if (link && link->keeps_self == instance->own) {
    link->keeps_self = !own;
    if (own) {
      Quaff_Release(link->self);
    } else {
      (void)Quaff_Retain(link->self);
    }
  }
}

/* The address of the C++ object, which may be behind a shared pointer. */
SWIGRUNTIME void *Quaff_Address(const QuaffInstance *instance) {
  const swig_cast_info *cast;
  for (cast = instance->type->is_smart && instance->ptr ? instance->type->cast : NULL; cast && cast->type; ++cast) {
    if (cast->type->holder == instance->type) return cast->converter(instance->ptr, NULL);
  }
  return instance->ptr;
}

/* For an object that is going. Frees what a wrapper allocated, and tells whether the destructor of the class, if it
   has one, is still to be run on ptr. */
SWIGRUNTIME int Quaff_Finalise(QuaffInstance *instance, int has_destructor) {
  void *pointer = instance->ptr;
  int own = instance->own;
  if (instance->link) instance->link->instance = NULL;
  instance->link = NULL;
  if (!own || !pointer) return 0;
  if (has_destructor && !instance->type->is_smart && !instance->packed) return 1;
  instance->own = 0;
  instance->ptr = NULL;
  QUAFF_TRY {
    if (instance->release) instance->release(pointer);
  }
  QUAFF_CATCH((void)0)
  return 0;
}

/* A null type takes any pointer. If a cast allocates, *own gets SWIG_CAST_NEW_MEMORY. */
SWIGRUNTIME int Quaff_ConvertInstance(QuaffInstance *instance, void **pointer, swig_type_info *type, int flags, int *own) {
  const swig_cast_info *cast = NULL;
  void *address = instance->ptr;
  int allocated = 0;
  if (type && instance->type->first != type->first && !(cast = Quaff_FindCast(instance->type, type))) return SWIG_ERROR;
  if (pointer && address && cast && cast->converter) address = cast->converter(address, &allocated);
  if (pointer) *pointer = type ? address : Quaff_Address(instance);
  if (own) *own = instance->own | allocated;
  if ((flags & SWIG_POINTER_RELEASE) == SWIG_POINTER_RELEASE && (!instance->own || instance->type->is_smart)) {
    return SWIG_ERROR_RELEASE_NOT_OWNED;
  }
  if (flags & SWIG_POINTER_DISOWN) Quaff_SetOwned(instance, 0);
  if ((flags & SWIG_POINTER_CLEAR) && !instance->link) instance->ptr = NULL;
  return (flags & SWIG_POINTER_NO_NULL) && !address ? SWIG_NullReferenceError : SWIG_OK;
}

SWIGRUNTIME int SWIG_ConvertPtrAndOwn(QuaffHandle value, void **pointer, swig_type_info *type, int flags, int *own) {
  QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
  if (own) *own = 0;
  if (instance) return Quaff_ConvertInstance(instance, pointer, type, flags, own);
  if (!Quaff_IsNull(value)) return SWIG_ERROR;
  if (pointer) *pointer = NULL;
  return flags & SWIG_POINTER_NO_NULL ? SWIG_NullReferenceError : SWIG_OK;
}

/* With a function to release it, the object is freed even if its class is not wrapped. */
SWIGRUNTIME QuaffHandle Quaff_FromPointer(void *pointer, swig_type_info *type, int flags, void (*release)(void *), size_t packed) {
  static swig_type_info untyped = {"_p_void", "void *", NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, &untyped, &untyped};
  QuaffInstance record;
  if (!pointer) return Quaff_NewNull();
  if (type && type->holder) {
    pointer = type->hold(pointer, flags & SWIG_POINTER_OWN);
    type = type->holder;
    flags |= SWIG_POINTER_OWN;
  }
  record.ptr = pointer;
  record.type = type ? type : &untyped;
  record.release = record.type->is_smart ? record.type->release : release;
  record.link = NULL;
  record.packed = packed;
  record.own = flags & SWIG_POINTER_OWN;
  return Quaff_NewInstance(&record, flags);
}

SWIGRUNTIMEINLINE QuaffHandle SWIG_NewPointerObj(const volatile void *pointer, swig_type_info *type, int flags) {
  return Quaff_FromPointer((void *)pointer, type, flags, NULL, 0);
}

SWIGRUNTIME QuaffHandle Quaff_FromCopy(void *copy, swig_type_info *type, void (*release)(void *)) {
  return Quaff_FromPointer(copy, type, SWIG_POINTER_OWN | QUAFF_PROXY, release, 0);
}

SWIGRUNTIME void *Quaff_CopyBytes(const volatile void *value, size_t size) {
  void *copy = malloc(size ? size : 1);
  return copy ? memcpy(copy, (const void *)value, size) : NULL;
}

SWIGRUNTIME QuaffHandle Quaff_FromBytewiseCopy(const volatile void *value, size_t size, swig_type_info *type) {
  return Quaff_FromCopy(Quaff_CopyBytes(value, size), type, free);
}

/* A member pointer does not fit a void *, so it is kept as bytes. */
SWIGRUNTIME QuaffHandle SWIG_NewPackedObj(const void *value, size_t size, swig_type_info *type) {
  return Quaff_FromPointer(Quaff_CopyBytes(value, size), type, SWIG_POINTER_OWN, free, size);
}

SWIGRUNTIME int SWIG_ConvertPacked(QuaffHandle value, void *out, size_t size, swig_type_info *type) {
  QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
  if (!instance || !instance->ptr || instance->packed != size || instance->type->first != type->first) return SWIG_ERROR;
  memcpy(out, instance->ptr, size);
  return SWIG_OK;
}

/* Whether a result that points into its owner needs to keep that alive. */
SWIGRUNTIMEINLINE int Quaff_Borrows(const QuaffInstance *result) { return result && !result->link && (!result->own || result->type->is_smart); }

#ifdef QUAFF_CPLUSPLUS
namespace quaff {
/* Each module must have its own. */
namespace {
template <class T> struct Described { static swig_type_info *type; };
template <class T> swig_type_info *Described<T>::type;
} // namespace

/* Tells the conversions of containers which descriptor a pointer to T has. */
template <class T> static void describe(T *, swig_type_info *type) { Described<typename std::remove_cv<T>::type>::type = type; }

template <class T> static QuaffHandle from_value(T &&value, swig_type_info *type) {
  typedef typename std::decay<T>::type Plain;
  return Quaff_FromCopy((void *)new Plain(std::forward<T>(value)), type, release<Plain>);
}
} // namespace quaff
#define QUAFF_FROM_COPY(object, type) quaff::from_value(quaff::source(object), type)
#endif
