/* Type descriptors, for the languages that check pointers at run time. Each module has its own.
   Those of one name are linked in a ring, through which modules share casts and classes. */
#define SWIG_POINTER_OWN 0x1
#define SWIG_POINTER_DISOWN 0x1
#define SWIG_CAST_NEW_MEMORY 0x2
#define SWIG_POINTER_NO_NULL 0x4
#define SWIG_POINTER_CLEAR 0x8
#define SWIG_POINTER_RELEASE (SWIG_POINTER_CLEAR | SWIG_POINTER_DISOWN)

typedef struct swig_type_info swig_type_info;
typedef void *(*swig_converter_func)(void *pointer, int *newmemory);
typedef swig_type_info *(*swig_dycast_func)(void **pointer);

/* A conversion to another type. A list of them ends with a null type. */
typedef struct swig_cast_info {
  swig_type_info *type;
  swig_converter_func converter;
} swig_cast_info;

struct swig_type_info {
  const char *name; /* Mangled. */
  const char *str;  /* The spellings, with a bar between them. */
  const swig_cast_info *cast;
  void (*release)(void *);    /* Frees an object that a wrapper itself allocated. */
  swig_type_info *holder;     /* The shared pointer in which objects of this type are kept... */
  void *(*hold)(void *, int); /* ...and the function that makes one. */
  int is_smart;
  void *clientdata; /* What the language knows of the class. */
  void *proxy;      /* The language's class, if its instances hold the pointer inline. */
  swig_dycast_func dcast;
  swig_type_info *first; /* The same for all of one name. */
  swig_type_info *twin;  /* The next of the same name. */
};

#define QUAFF_TYPE(name, spellings, casts, release, is_smart, holder, hold) \
  { name, spellings, casts, release, holder, hold, is_smart, NULL, NULL, NULL, NULL, NULL }
#define QUAFF_CAST(name) static void *name(void *x, int *newmemory QUAFF_UNUSED)
#define SWIG_TypeName(type) ((type)->name)

/* The conversion from one type to another, or null. */
SWIGRUNTIME const swig_cast_info *Quaff_FindCast(swig_type_info *from, swig_type_info *to) {
  swig_type_info *twin = from;
  do {
    const swig_cast_info *cast;
    for (cast = twin->cast; cast && cast->type; ++cast) {
      if (cast->type->first == to->first) {
        return cast;
      }
    }
    twin = twin->twin;
  } while (twin != from);
  return NULL;
}

/* The length of the first spelling, which is the one to show. */
SWIGRUNTIME int Quaff_ShownLength(const swig_type_info *type) {
  return (int)strcspn(type->str, "|");
}

SWIGRUNTIME const char *SWIG_TypePrettyName(const swig_type_info *type) {
  const char *bar = type ? strrchr(type->str, '|') : NULL;
  return bar ? bar + 1 : type ? type->str : NULL;
}

/* Whether a name is one of a type's spellings, white space aside. */
SWIGRUNTIME int Quaff_IsSpelled(const swig_type_info *type, const char *name) {
  const char *own = type->str;
  while (own) {
    const char *wanted = name;
    for (;; ++own, ++wanted) {
      own += strspn(own, " ");
      wanted += strspn(wanted, " ");
      if (!*wanted || *own != *wanted) {
        break;
      }
    }
    if (!*wanted && (!*own || *own == '|')) {
      return 1;
    }
    own = strchr(own, '|');
    own = own ? own + 1 : NULL;
  }
  return 0;
}

/* Follows the functions of DYNAMIC_CAST to an object's most derived type. */
SWIGRUNTIME swig_type_info *SWIG_TypeDynamicCast(swig_type_info *type, void **pointer) {
  swig_type_info *derived;
  while (type && type->dcast && (derived = type->dcast(pointer)) != NULL && derived != type) {
    type = derived;
  }
  return type;
}
