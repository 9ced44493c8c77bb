/* The descriptors of all the loaded modules, by name. */
#define QUAFF_BUCKETS 1021

typedef struct QuaffKnownType {
  swig_type_info *type;
  struct QuaffKnownType *next;
} QuaffKnownType;

/* The link that holds a mangled name, or the empty one where it belongs. Null if memory has run out. */
SWIGRUNTIME QuaffKnownType **Quaff_FindKnown(const char *name) {
  void **slot = Quaff_SharedSlot();
  QuaffKnownType **link;
  unsigned hash = 0;
  const char *at;
  if (!*slot && !(*slot = calloc(QUAFF_BUCKETS, sizeof *link))) return NULL;
  for (at = name; *at; ++at) hash = hash * 31 + (unsigned char)*at;
  link = (QuaffKnownType **)*slot + hash % QUAFF_BUCKETS;
  while (*link && strcmp((*link)->type->name, name) != 0) link = &(*link)->next;
  return link;
}

/* Gives a class to all the descriptors of a name that have none. */
SWIGRUNTIME void SWIG_TypeClientData(swig_type_info *type, void *data) {
  swig_type_info *twin;
  type->clientdata = data;
  for (twin = type->twin; twin && twin != type; twin = twin->twin) {
    if (!twin->clientdata) twin->clientdata = data;
  }
}

SWIGRUNTIME void Quaff_JoinRings(swig_type_info *known, swig_type_info *type) {
  swig_type_info *twin = type, *after = known->twin;
  void *data = known->clientdata ? known->clientdata : type->clientdata;
  do {
    twin->first = known->first;
  } while ((twin = twin->twin) != type);
  known->twin = type->twin;
  type->twin = after;
  do {
    if (!twin->clientdata) twin->clientdata = data;
  } while ((twin = twin->twin) != type);
}

/* Links a module's descriptors to those of the same names. A module may be loaded into several interpreters. */
SWIGRUNTIME void Quaff_AddTypes(swig_type_info *types) {
  swig_type_info *type;
  for (type = types; type->name; ++type) {
    QuaffKnownType **link = Quaff_FindKnown(type->name);
    if (!type->twin) type->first = type->twin = type;
    if (link && !*link && (*link = (QuaffKnownType *)calloc(1, sizeof **link)) != NULL) {
      (*link)->type = type;
    } else if (link && *link && (*link)->type->first != type->first) {
      Quaff_JoinRings((*link)->type, type);
    }
  }
}

SWIGRUNTIME swig_type_info *SWIG_MangledTypeQuery(const char *name) {
  QuaffKnownType **link = Quaff_FindKnown(name);
  return link && *link ? (*link)->type : NULL;
}

/* Finds a descriptor by a mangled name, or by a spelling such as "Foo *". */
SWIGRUNTIME swig_type_info *SWIG_TypeQuery(const char *name) {
  swig_type_info *found = SWIG_MangledTypeQuery(name);
  QuaffKnownType **buckets = (QuaffKnownType **)*Quaff_SharedSlot(), *known;
  size_t at;
  for (at = 0; buckets && !found && at < QUAFF_BUCKETS; ++at) {
    for (known = buckets[at]; known && !found; known = known->next) {
      swig_type_info *twin = known->type;
      do {
        if (Quaff_IsSpelled(twin, name)) found = twin;
      } while (!found && (twin = twin->twin) != known->type);
    }
  }
  return found;
}
