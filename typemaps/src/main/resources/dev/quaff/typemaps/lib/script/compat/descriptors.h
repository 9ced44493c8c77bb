/* Comparing descriptors, and casting between them. */

/* The conversion of a pointer from one type to another, or null if there is none. */
SWIGRUNTIME swig_cast_info *SWIG_TypeCheckStruct(const swig_type_info *from, const swig_type_info *to) {
  static swig_cast_info unchanged = {NULL, NULL};
  const swig_type_info *twin = from;
  const swig_cast_info *cast;
  if (!from || !to) return NULL;
  if (strcmp(from->name, to->name) == 0) return &unchanged;
  do {
    for (cast = twin->cast; cast && cast->type; ++cast) {
      if (strcmp(cast->type->name, to->name) == 0) return (swig_cast_info *)cast;
    }
    twin = twin->twin;
  } while (twin && twin != from);
  return NULL;
}
#define SWIG_TypeCheck(mangled_name, to) SWIG_TypeCheckStruct(SWIG_MangledTypeQuery(mangled_name), to)

SWIGRUNTIME void *SWIG_TypeCast(const swig_cast_info *cast, void *pointer, int *newmemory) {
  int unused = 0;
  return cast && cast->converter && pointer ? cast->converter(pointer, newmemory ? newmemory : &unused) : pointer;
}

/* Orders two names as strcmp does, spaces aside. Each is given by its start and its end. */
SWIGRUNTIME int SWIG_TypeNameComp(const char *left, const char *left_end, const char *right, const char *right_end) {
  for (;; ++left, ++right) {
    while (left != left_end && *left == ' ') ++left;
    while (right != right_end && *right == ' ') ++right;
    if (left == left_end || right == right_end) return (left != left_end) - (right != right_end);
    if (*left != *right) return *left < *right ? -1 : 1;
  }
}

/* Whether a name is among some spellings that have bars between them. */
SWIGRUNTIME int SWIG_TypeEquiv(const char *spellings, const char *name) {
  swig_type_info type;
  memset(&type, 0, sizeof type);
  type.str = spellings;
  return Quaff_IsSpelled(&type, name);
}
#define SWIG_TypeCmp(spellings, name) (!SWIG_TypeEquiv(spellings, name))
