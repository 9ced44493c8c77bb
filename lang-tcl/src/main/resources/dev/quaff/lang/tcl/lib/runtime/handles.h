/* A pointer as text: an underscore, its bytes in hexadecimal, and its mangled type. The name of an object's
   command will do as well. */

SWIGINTERN Tcl_Obj *Quaff_NewHandle(const void *bytes, size_t size, const swig_type_info *type) {
  Tcl_Obj *handle = Tcl_NewObj();
  const unsigned char *at = (const unsigned char *)bytes;
  char *out;
  Tcl_SetObjLength(handle, (int)(1 + 2 * size + strlen(type->name)));
  out = handle->bytes;
  for (*out++ = '_'; size > 0; --size, ++at) {
    *out++ = "0123456789abcdef"[*at >> 4];
    *out++ = "0123456789abcdef"[*at & 15];
  }
  strcpy(out, type->name);
  return handle;
}

SWIGINTERNINLINE int Quaff_HexDigit(char digit) { return digit >= '0' && digit <= '9' ? digit - '0' : digit >= 'a' && digit <= 'f' ? digit - 'a' + 10 : -1; }

SWIGINTERN void Quaff_ReadHex(const char *digits, void *bytes, size_t size) {
  unsigned char *out = (unsigned char *)bytes;
  for (; size > 0; --size, digits += 2) *out++ = (unsigned char)(Quaff_HexDigit(digits[0]) << 4 | Quaff_HexDigit(digits[1]));
}

SWIGINTERN QuaffInstance *Quaff_ReadHandle(const char *digits, QuaffInstance *spare) {
  const char *name = digits;
  size_t size;
  QuaffObject *object;
  while (Quaff_HexDigit(*name) >= 0) ++name;
  size = (size_t)(name - digits) / 2;
  if (name[0] != '_' || size == 0 || digits + 2 * size != name) return NULL;
  memset(spare, 0, sizeof *spare);
  if (name[1] == 'm') {
    spare->ptr = Tcl_SetByteArrayLength(Quaff_Temporary(Tcl_NewObj()), (int)size);
    Quaff_ReadHex(digits, spare->ptr, spare->packed = size);
  } else if (size == sizeof spare->ptr) {
    Quaff_ReadHex(digits, &spare->ptr, size);
    for (object = Quaff_ObjectsAt(Quaff_State(), spare->ptr); object; object = object->next) {
      if (strcmp(object->instance.type->name, name) == 0) return &object->instance;
    }
  } else {
    return NULL;
  }
  if (!(spare->type = SWIG_MangledTypeQuery(name)) && strcmp(name, "_p_void") == 0) {
    static swig_type_info untyped = {"_p_void", "void *", NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, &untyped, &untyped};
    spare->type = &untyped;
  }
  return spare->type ? spare : NULL;
}

SWIGINTERN QuaffObject *Quaff_ObjectNamed(const char *name) {
  QuaffState *state = Quaff_State();
  Tcl_CmdInfo command;
  return state && Tcl_GetCommandInfo(state->interp, name, &command) && command.objProc == state->dispatch ? (QuaffObject *)command.objClientData : NULL;
}

/* An owner that was handed to C++ for good, as to a unique_ptr, takes its parts with it. */
SWIGINTERNINLINE int Quaff_HasGone(const QuaffObject *object) { return !object->instance.ptr || (object->owner && !object->owner->instance.ptr); }

SWIGINTERN QuaffInstance *Quaff_InstanceOf(Tcl_Obj *value, QuaffInstance *spare) {
  const char *text = Quaff_IsCollection(value) ? "" : Tcl_GetString(value);
  QuaffInstance *instance = text[0] == '_' ? Quaff_ReadHandle(text + 1, spare) : NULL;
  /* Any string argument comes here, and a long one is no name. */
  if (!instance && text[0] && value->length < 1024) instance = (QuaffInstance *)Quaff_ObjectNamed(text);
  if (!instance || instance == spare || !instance->ptr || !Quaff_HasGone((QuaffObject *)instance)) return instance;
  memset(spare, 0, sizeof *spare);
  spare->type = instance->type;
  return spare;
}

/* The record of a value, if it has one. */
SWIGINTERN QuaffObject *Quaff_ObjectOf(Tcl_Obj *value) {
  QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
  return instance == &spare ? NULL : (QuaffObject *)instance;
}

/* The same, but any pointer that is not null is given one. */
SWIGINTERN QuaffObject *Quaff_RecordOf(Tcl_Obj *value) {
  QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
  if (instance != &spare) return (QuaffObject *)instance;
  return spare.ptr && !spare.packed && Quaff_State() ? Quaff_AddObject(Quaff_State(), &spare, Quaff_NewHandle(&spare.ptr, sizeof spare.ptr, spare.type)) : NULL;
}

/* The record that a pointer shares with those given before. One that was left by an earlier object is discarded. */
SWIGINTERN QuaffObject *Quaff_SameObject(QuaffState *state, const QuaffInstance *record) {
  QuaffObject *object = Quaff_ObjectsAt(state, record->ptr);
  while (object && object->instance.type->first != record->type->first) object = object->next;
  if (object && (Quaff_HasGone(object) || (record->own && !object->instance.own && !object->instance.link))) {
    if (Quaff_HasGone(object) && !object->instance.own) object->instance.ptr = NULL;
    while (object->parts) Quaff_SetOwner(object->parts, NULL);
    Quaff_SetOwner(object, NULL);
    Quaff_RemoveCommand(object);
    Quaff_Unlist(object);
    return NULL;
  }
  return object;
}

SWIGINTERN Tcl_Obj *Quaff_NewInstance(const QuaffInstance *record, int flags) {
  QuaffState *state = Quaff_State();
  int wants_command = (flags & QUAFF_PROXY) && record->type->clientdata;
  QuaffObject *object;
  if (record->packed) {
    Tcl_Obj *handle = Quaff_NewHandle(record->ptr, record->packed, record->type);
    record->release(record->ptr);
    return handle;
  }
  if (!(object = Quaff_SameObject(state, record))) {
    Tcl_Obj *handle = Quaff_NewHandle(&record->ptr, sizeof record->ptr, record->type);
    if (!state || !(record->own || wants_command)) return handle;
    object = Quaff_AddObject(state, record, handle);
  }
  if (record->own) Quaff_SetOwned(&object->instance, 1);
  if (record->own || !object->waiting) object->dropped = 0;
  return wants_command ? Quaff_Publish(object) : object->handle;
}

/* The handle that another command, such as an [incr Tcl] object's, gives for "cget -this"; or null. */
SWIGINTERN QUAFF_COLD Tcl_Obj *Quaff_AskForHandle(Tcl_Obj *value) {
  Tcl_Interp *interp = Quaff_Interp();
  Tcl_Obj *question, *handle = NULL;
  Tcl_InterpState saved;
  if (!interp || Quaff_IsCollection(value) || Quaff_ObjectOf(value) || !Tcl_FindCommand(interp, Tcl_GetString(value), NULL, 0)) return NULL;
  question = Tcl_NewListObj(1, &value);
  Quaff_ListAppend(question, Tcl_NewStringObj("cget", -1));
  Quaff_ListAppend(question, Tcl_NewStringObj("-this", -1));
  saved = Tcl_SaveInterpState(interp, TCL_OK);
  if (Tcl_EvalObjEx(interp, question, 0) == TCL_OK) handle = Quaff_Temporary(Tcl_GetObjResult(interp));
  Tcl_RestoreInterpState(interp, saved);
  return handle;
}

/* An object may be given up under the type of one of its bases. */
SWIGINTERN int Quaff_ConvertHandle(Tcl_Obj *value, void **pointer, swig_type_info *type, int flags) {
  QuaffInstance spare, *instance = flags & SWIG_POINTER_DISOWN ? Quaff_InstanceOf(value, &spare) : NULL;
  QuaffObject *whole = instance && !instance->own ? Quaff_ObjectsAt(Quaff_State(), instance->ptr) : NULL;
  while (whole && !(whole->instance.own && Quaff_FindCast(whole->instance.type, instance->type))) whole = whole->next;
  return whole ? Quaff_ConvertInstance(&whole->instance, pointer, type, flags, NULL) : SWIG_ConvertPtrAndOwn(value, pointer, type, flags, NULL);
}

/* A mere test, as among overloads, runs no command. */
SWIGINTERN int Quaff_ConvertPtr(Tcl_Obj *value, void **pointer, swig_type_info *type, int flags) {
  int result = Quaff_ConvertHandle(value, pointer, type, flags);
  Tcl_Obj *handle = result == SWIG_ERROR && pointer && type && type->clientdata ? Quaff_AskForHandle(value) : NULL;
  return handle && *Tcl_GetString(handle) == '_' ? Quaff_ConvertHandle(handle, pointer, type, flags) : result;
}
#undef SWIG_ConvertPtr
#define SWIG_ConvertPtr(value, pointer, type, flags) Quaff_ConvertPtr(value, pointer, type, flags)

/* For code that no wrapper has called, in a thread with several interpreters. */
SWIGINTERN int SWIG_Tcl_ConvertPtr(Tcl_Interp *interp, Tcl_Obj *value, void **pointer, swig_type_info *type, int flags) {
  QuaffScope outer = Quaff_Enter(interp);
  int result = Quaff_ConvertPtr(value, pointer, type, flags);
  Quaff_Leave(outer);
  return result;
}

SWIGINTERN Tcl_Obj *SWIG_Tcl_NewInstanceObj(Tcl_Interp *interp, void *pointer, swig_type_info *type, int flags) {
  QuaffScope outer = Quaff_Enter(interp);
  Tcl_Obj *handle = SWIG_NewInstanceObj(pointer, type, flags);
  Quaff_Leave(outer);
  return handle;
}
