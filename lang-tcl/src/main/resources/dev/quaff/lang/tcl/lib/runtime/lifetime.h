/* When objects are destroyed. Tcl collects nothing, so the script deletes an object's command. If the object is still
   needed then, it waits in a queue, which each later command of a module looks at. */
#define QUAFF_RELEASE_SMART_POINTER Quaff_Drop(Quaff_ObjectOf(objv[1]))

/* Makes the handles of an object that has gone, and those of its parts, raise errors. */
SWIGINTERN void Quaff_Bury(QuaffObject *object) {
  ++object->references;
  Quaff_SetOwner(object, NULL);
  while (object->parts) Quaff_Bury(object->parts);
  if (!object->instance.type->is_smart) object->instance.own = 0;
  Quaff_Finalise(&object->instance, 0);
  object->instance.ptr = NULL;
  Quaff_RemoveCommand(object);
  Quaff_Unref(object);
}

SWIGINTERN int Quaff_IsDeleted(Tcl_Obj *value) {
  QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
  return instance && !instance->ptr;
}

/* The same object may be known by the types of its bases too. */
SWIGINTERN void Quaff_BuryAll(QuaffObject *object) {
  swig_type_info *type = object->instance.type;
  QuaffObject *other;
  for (other = Quaff_ObjectsAt(object->state, object->address); other; other = other->next) {
    if (Quaff_FindCast(type, other->instance.type) || Quaff_FindCast(other->instance.type, type)) Quaff_Bury(other);
  }
  Quaff_Bury(object);
}

/* After a destructor. */
SWIGINTERN void Quaff_Forget(Tcl_Obj *value) {
  QuaffObject *object = Quaff_RecordOf(value);
  if (object) Quaff_BuryAll(object);
}

/* This can happen in the midst of any command, whose result must stay. */
SWIGINTERN void Quaff_RunDestructor(QuaffObject *object, const QuaffClass *type) {
  Tcl_Interp *interp = object->state->interp;
  Tcl_InterpState saved = Tcl_SaveInterpState(interp, TCL_OK);
  Tcl_Obj *words[2];
  words[0] = words[1] = object->handle;
  if (type->run(type->destructor, NULL, interp, 2, words) != TCL_OK && !Tcl_InterpDeleted(interp)) Tcl_BackgroundError(interp);
  Tcl_RestoreInterpState(interp, saved);
}

/* Destroys an object that Tcl owns. Any other is only let go. */
SWIGINTERN void Quaff_Finish(QuaffObject *object) {
  const QuaffClass *type = Quaff_ClassOf(object);
  int owned = object->instance.own;
  ++object->references;
  Quaff_RemoveCommand(object);
  if (Quaff_Finalise(&object->instance, type && type->destructor)) Quaff_RunDestructor(object, type);
  if (!object->instance.ptr) {
    if (owned) Quaff_BuryAll(object);
    Quaff_Bury(object);
  } else if (!object->owner && !object->names) {
    while (object->parts) Quaff_SetOwner(object->parts, NULL);
    Quaff_Unlist(object);
  }
  Quaff_Unref(object);
}

SWIGINTERNINLINE int Quaff_IsInUse(const QuaffObject *object) { return object->calls || (object->pin && Tcl_IsShared(object->pin)); }

/* Whether an object that the script has deleted must last longer. The parts that no script has any more are buried. */
SWIGINTERN int Quaff_IsNeeded(QuaffObject *object) {
  QuaffObject *part;
  if (!object->instance.ptr || !(object->instance.own || object->instance.link)) return 0;
  if (Quaff_IsInUse(object)) return 1;
  while ((part = object->parts) != NULL) {
    if (Quaff_IsInUse(part) || (!part->dropped && (part->names || Tcl_IsShared(part->handle)))) return 1;
    Quaff_Bury(part);
  }
  return 0;
}

SWIGINTERN void Quaff_Enqueue(QuaffObject *object) {
  QuaffState *state = object->state;
  ++object->references;
  object->waiting = 1;
  object->next_waiting = NULL;
  *(state->waiting ? &state->last_waiting->next_waiting : &state->waiting) = object;
  state->last_waiting = object;
}

/* The script has done with an object. */
SWIGINTERN void Quaff_Drop(QuaffObject *object) {
  if (!object) return;
  object->dropped = 1;
  if (object->waiting || Quaff_IsNeeded(object)) {
    if (!object->waiting) Quaff_Enqueue(object);
    Quaff_RemoveCommand(object);
  } else {
    Quaff_Finish(object);
  }
}

/* Looks at a few of the waiting objects, so that many do not slow every command. At the end, all go. */
SWIGINTERN QUAFF_COLD void Quaff_SweepQueue(QuaffState *state, int at_end) {
  QuaffObject *object, *first_kept = NULL;
  int kept = 0;
  while ((object = state->waiting) != NULL && object != first_kept && kept < 8) {
    state->waiting = object->next_waiting;
    object->waiting = 0;
    if (object->dropped && (at_end ? object->calls : Quaff_IsNeeded(object))) {
      Quaff_Enqueue(object);
      first_kept = first_kept ? first_kept : object;
      ++kept;
    } else if (object->dropped) {
      Quaff_Finish(object);
    }
    Quaff_Unref(object);
  }
}

SWIGINTERNINLINE void Quaff_Sweep(QuaffState *state) {
  if (state && state->waiting) Quaff_SweepQueue(state, 0);
}

/* Notes that the pointer in the interpreter's result points into an object. A part of a part belongs to the whole. */
SWIGINTERN void Quaff_KeepOwner(Tcl_Interp *interp, Tcl_Obj *self) {
  QuaffInstance spare, *result = Quaff_InstanceOf(Tcl_GetObjResult(interp), &spare);
  QuaffObject *part, *owner = Quaff_Borrows(result) ? Quaff_ObjectOf(self) : NULL;
  if (owner && owner->owner) owner = owner->owner;
  if (!owner || !owner->instance.own || !(part = Quaff_RecordOf(Tcl_GetObjResult(interp))) || part == owner) return;
  if (part->address == owner->address && Quaff_FindCast(part->instance.type, owner->instance.type)) return;
  Quaff_SetOwner(part, owner);
  Tcl_SetObjResult(interp, part->handle);
}
