/* The records of the pointers that have a command, an owner in Tcl or a part in another object. An interpreter has one
   for each address and type. That of a deleted object stays until its address is given out again, so that its
   handle raises an error. */

/* A command or a method; or, with its getter as "call", a variable or a field. */
typedef struct QuaffEntry {
  const char *name;
  Tcl_ObjCmdProc *call, *set;
} QuaffEntry;

typedef struct QuaffClass {
  const char *name;
  swig_type_info *type;
  Tcl_ObjCmdProc *constructor, *destructor;
  const QuaffEntry *methods, *fields;
  swig_type_info *const *bases;
  int has_director;
  int (*run)(Tcl_ObjCmdProc *, ClientData, Tcl_Interp *, int, Tcl_Obj *const[]); /* Its module's Quaff_Run. */
} QuaffClass;

struct QuaffObject {
  QuaffInstance instance; /* Its pointer is null once the object has gone. */
  QuaffState *state;
  void *address;
  QuaffObject *next; /* At the same address. */
  QuaffObject *owner, *parts, *next_part, **back; /* A part points into its owner. "back" is what points to it. */
  QuaffObject *next_waiting;
  Tcl_Obj *handle;     /* The very value that scripts get, so that its count tells whether one still has it. */
  Tcl_Obj *pin;        /* What C++ holds to keep the object. */
  Tcl_Obj *overriders; /* For a director, a dictionary of command prefixes. */
  Tcl_Command command; /* The one that the handle names. */
  int references;      /* From the table, the commands, the queue and running calls. */
  int names, calls;    /* How many other commands it has, and how many calls are running. */
  char dropped, waiting;
};

SWIGINTERN void Quaff_Drop(QuaffObject *object);

SWIGINTERNINLINE const QuaffClass *Quaff_ClassOf(const QuaffObject *object) { return (const QuaffClass *)object->instance.type->clientdata; }

SWIGINTERN void Quaff_Unref(QuaffObject *object) {
  if (--object->references > 0) return;
  Tcl_DecrRefCount(object->handle);
  if (object->pin) Tcl_DecrRefCount(object->pin);
  if (object->overriders) Tcl_DecrRefCount(object->overriders);
  ckfree((char *)object);
}

SWIGINTERN QuaffObject *Quaff_ObjectsAt(QuaffState *state, void *address) {
  Tcl_HashEntry *entry = state ? Tcl_FindHashEntry(&state->objects, (const char *)address) : NULL;
  return entry ? (QuaffObject *)Tcl_GetHashValue(entry) : NULL;
}

SWIGINTERN QuaffObject *Quaff_AddObject(QuaffState *state, const QuaffInstance *record, Tcl_Obj *handle) {
  QuaffObject *object = (QuaffObject *)memset(ckalloc(sizeof *object), 0, sizeof *object);
  int is_new;
  Tcl_HashEntry *entry = Tcl_CreateHashEntry(&state->objects, (const char *)record->ptr, &is_new);
  object->instance = *record;
  object->state = state;
  object->address = record->ptr;
  object->next = is_new ? NULL : (QuaffObject *)Tcl_GetHashValue(entry);
  object->handle = handle;
  object->references = 1;
  Tcl_IncrRefCount(handle);
  Tcl_SetHashValue(entry, object);
  return object;
}

/* Takes a record out of the table, if it is there. */
SWIGINTERN void Quaff_Unlist(QuaffObject *object) {
  Tcl_HashEntry *entry = Tcl_FindHashEntry(&object->state->objects, (const char *)object->address);
  QuaffObject *first = entry ? (QuaffObject *)Tcl_GetHashValue(entry) : NULL, **link = &first;
  while (*link && *link != object) link = &(*link)->next;
  if (!*link) return;
  *link = object->next;
  if (first) {
    Tcl_SetHashValue(entry, first);
  } else {
    Tcl_DeleteHashEntry(entry);
  }
  Quaff_Unref(object);
}

/* Makes an object a part of another, or of none. */
SWIGINTERN void Quaff_SetOwner(QuaffObject *part, QuaffObject *owner) {
  if (part->owner && (*part->back = part->next_part) != NULL) part->next_part->back = part->back;
  part->owner = owner;
  if (!owner) return;
  if ((part->next_part = owner->parts) != NULL) part->next_part->back = &part->next_part;
  *(part->back = &owner->parts) = part;
}

SWIGINTERN void Quaff_CommandDeleted(ClientData data) {
  QuaffObject *object = (QuaffObject *)data;
  if (object->command) {
    object->command = NULL;
    Quaff_Drop(object);
  }
  Quaff_Unref(object);
}

/* Deletes the handle's command, and not the object. */
SWIGINTERN void Quaff_RemoveCommand(QuaffObject *object) {
  Tcl_Command command = object->command;
  object->command = NULL;
  if (command) Tcl_DeleteCommandFromToken(object->state->interp, command);
}

/* The handle, which is made a command if the object has a class. */
SWIGINTERN Tcl_Obj *Quaff_Publish(QuaffObject *object) {
  QuaffState *state = object->state;
  if (!object->command && Quaff_ClassOf(object)) {
    object->command = Tcl_CreateObjCommand(state->interp, Tcl_GetString(object->handle), state->dispatch, object, Quaff_CommandDeleted);
    object->references += object->command != NULL;
  }
  return object->handle;
}
