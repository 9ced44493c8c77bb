/* The command of a class, which makes objects, and that of an object. */

/* Searches a class and then its bases, and tells in which it has found the member. */
SWIGINTERN const QuaffEntry *Quaff_FindMember(const QuaffClass **type, int is_field, const char *name) {
  const QuaffClass *own = *type;
  const QuaffEntry *member;
  swig_type_info *const *base;
  for (member = is_field ? own->fields : own->methods; member && member->name; ++member) {
    if (member->name[0] == name[0] && strcmp(member->name, name) == 0) return member;
  }
  for (base = own->bases; base && *base; ++base) {
    if ((*type = (const QuaffClass *)(*base)->clientdata) != NULL && (member = Quaff_FindMember(type, is_field, name)) != NULL) return member;
  }
  return NULL;
}

SWIGINTERN void Quaff_ListMethods(const QuaffClass *type, Tcl_Obj *text) {
  const QuaffEntry *method;
  swig_type_info *const *base;
  for (method = type->methods; method && method->name; ++method) Tcl_AppendStringsToObj(text, " ", method->name, (char *)NULL);
  for (base = type->bases; base && *base; ++base) {
    if ((*base)->clientdata) Quaff_ListMethods((const QuaffClass *)(*base)->clientdata, text);
  }
}

SWIGINTERN QUAFF_COLD int Quaff_Refuse(Tcl_Interp *interp, const char *kind, Tcl_Obj *message) {
  SWIG_Tcl_SetErrorObj(interp, kind, message);
  return TCL_ERROR;
}

/* The command prefix that overrides a method, or null. */
SWIGINTERN Tcl_Obj *Quaff_Overrider(const QuaffObject *object, const char *name) {
  Tcl_Obj *key, *prefix = NULL;
  if (!object->overriders) return NULL;
  key = Tcl_NewStringObj(name, -1);
  Tcl_DictObjGet(NULL, object->overriders, key, &prefix);
  Tcl_DecrRefCount(key);
  return prefix;
}

SWIGINTERN int Quaff_CallMethod(QuaffObject *object, Tcl_Interp *interp, const char *name, int objc, Tcl_Obj *const objv[]) {
  const QuaffClass *type = Quaff_ClassOf(object);
  Tcl_Obj *prefix = Quaff_Overrider(object, name), *room[12], **words = room;
  const QuaffEntry *method = prefix ? NULL : Quaff_FindMember(&type, 0, name);
  int code;
  if (prefix) {
    Tcl_Obj *command = Tcl_DuplicateObj(prefix);
    Quaff_ListAppend(command, object->handle);
    Tcl_ListObjReplace(NULL, command, INT_MAX, 0, objc - 2, objv + 2);
    return Tcl_EvalObjEx(interp, command, TCL_EVAL_GLOBAL);
  } else if (!method) {
    Tcl_Obj *message = Tcl_NewStringObj("Invalid method. Must be one of: configure cget -acquire -disown -delete", -1);
    Quaff_ListMethods(Quaff_ClassOf(object), message);
    return Quaff_Refuse(interp, "AttributeError", message);
  }
  if (objc > 12) words = (Tcl_Obj **)(void *)ckalloc((unsigned)objc * sizeof *words);
  memcpy(words, objv, (size_t)objc * sizeof *words);
  words[0] = objv[1];
  words[1] = object->handle;
  code = type->run(method->call, NULL, interp, objc, words);
  if (words != room) ckfree((char *)words);
  return code;
}

/* Reads a field; or, given a value, writes it. */
SWIGINTERN int Quaff_Access(QuaffObject *object, Tcl_Interp *interp, Tcl_Obj *option, Tcl_Obj *value) {
  const QuaffClass *type = Quaff_ClassOf(object);
  const QuaffEntry *field = Quaff_FindMember(&type, 1, Tcl_GetString(option));
  Tcl_Obj *words[3];
  if (!field) return Quaff_Refuse(interp, "AttributeError", Tcl_ObjPrintf("Invalid attribute name. There is no %s.", Tcl_GetString(option)));
  if (value && !field->set) return Quaff_Refuse(interp, "AttributeError", Tcl_ObjPrintf("Invalid attribute name. %s is read-only.", field->name));
  words[0] = option;
  words[1] = object->handle;
  words[2] = value;
  return type->run(value ? field->set : field->call, NULL, interp, value ? 3 : 2, words);
}

SWIGINTERN int Quaff_Configure(QuaffObject *object, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
  int at, code = TCL_OK;
  if (objc < 4 || objc % 2) return Tcl_WrongNumArgs(interp, 2, objv, "option value ?option value ...?"), TCL_ERROR;
  for (at = 2; at < objc && code == TCL_OK; at += 2) code = Quaff_Access(object, interp, objv[at], objv[at + 1]);
  return code;
}

SWIGINTERN int Quaff_Dispatch(QuaffObject *object, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
  const char *name = Tcl_GetString(objv[1]);
  int reads = strcmp(name, "cget") == 0, gone = Quaff_HasGone(object);
  const char *option = reads && objc > 2 ? Tcl_GetString(objv[2]) : "";
  if (reads && objc < 3) {
    return Tcl_WrongNumArgs(interp, 2, objv, "option"), TCL_ERROR;
  } else if (strcmp(option, "-thisown") == 0) {
    return Tcl_SetObjResult(interp, Quaff_NewBool(!gone && object->instance.own)), TCL_OK;
  } else if (strcmp(option, "-this") == 0) {
    return Tcl_SetObjResult(interp, gone ? Quaff_NewNull() : object->handle), TCL_OK;
  } else if (gone) {
    return SWIG_Error(SWIG_ValueError, "the object has been deleted, or released to C++");
  } else if (name[0] == '-' && (strcmp(name, "-acquire") == 0 || strcmp(name, "-disown") == 0)) {
    if (name[1] == 'a') Quaff_SetOwner(object, NULL);
    return Quaff_SetOwned(&object->instance, name[1] == 'a'), TCL_OK;
  } else if (reads) {
    return Quaff_Access(object, interp, objv[2], NULL);
  }
  return strcmp(name, "configure") == 0 ? Quaff_Configure(object, interp, objc, objv) : Quaff_CallMethod(object, interp, name, objc, objv);
}

SWIGINTERN int Quaff_ObjectCommand(QUAFF_PARAMETERS) {
  QuaffObject *object = (QuaffObject *)clientData;
  int code = TCL_OK;
  if (objc < 2) return Tcl_WrongNumArgs(interp, 1, objv, "method ?arg ...?"), TCL_ERROR;
  ++object->references;
  if (strcmp(Tcl_GetString(objv[1]), "-delete") == 0) {
    Tcl_Command command = Tcl_GetCommandFromObj(interp, objv[0]);
    Tcl_CmdInfo named;
    if (Tcl_GetCommandInfoFromToken(command, &named) && named.objClientData == object) Tcl_DeleteCommandFromToken(interp, command);
    if (!object->dropped) Quaff_Drop(object);
  } else {
    ++object->calls;
    Quaff_Sweep(object->state);
    code = Quaff_Dispatch(object, interp, objc, objv);
    --object->calls;
  }
  Quaff_Unref(object);
  return code;
}

/* The object goes with the name that it was made under, and not with one that -this gave it. */
SWIGINTERN void Quaff_AliasDeleted(ClientData data) {
  --((QuaffObject *)data)->names;
  Quaff_Unref((QuaffObject *)data);
}

SWIGINTERN void Quaff_NameDeleted(ClientData data) {
  QuaffObject *object = (QuaffObject *)data;
  --object->names;
  Quaff_Drop(object);
  Quaff_Unref(object);
}

/* The command that this one replaces may be the object's own. */
SWIGINTERN void Quaff_AddName(QuaffObject *object, Tcl_Obj *name, Tcl_CmdDeleteProc *deleted) {
  ++object->references, ++object->names;
  if (!Tcl_CreateObjCommand(object->state->interp, Tcl_GetString(name), object->state->dispatch, object, deleted)) Quaff_AliasDeleted(object);
}

/* For "Class ?name? -this pointer". */
SWIGINTERN int Quaff_Attach(const QuaffClass *type, Tcl_Interp *interp, Tcl_Obj *name, Tcl_Obj *handle) {
  void *pointer = NULL;
  int result = SWIG_ConvertPtr(handle, &pointer, type->type, SWIG_POINTER_NO_NULL);
  QuaffObject *object = Quaff_ObjectOf(handle);
  if (result < 0) return Quaff_BadValue(interp, result, type->name, 1, SWIG_TypePrettyName(type->type)), TCL_ERROR;
  if (!object || !Quaff_ClassOf(object)) object = Quaff_ObjectOf(SWIG_NewInstanceObj(pointer, type->type, 0));
  if (!object) return TCL_ERROR;
  Tcl_SetObjResult(interp, Quaff_Publish(object));
  if (name && Quaff_ObjectNamed(Tcl_GetString(name)) != object) Quaff_AddName(object, name, Quaff_AliasDeleted);
  return TCL_OK;
}

SWIGINTERN int Quaff_CheckOverriders(Tcl_Interp *interp, Tcl_Obj *overriders) {
  Tcl_Obj *pairs;
  size_t count = 0, at;
  int words = 1;
  int valid = Quaff_ReadMap(overriders, &pairs, &count) >= 0;
  for (at = 1; valid && at < count; at += 2) valid = Tcl_ListObjLength(NULL, Quaff_ListItem(pairs, at), &words) == TCL_OK && words > 0;
  return valid ? TCL_OK : SWIG_Error(SWIG_TypeError, "-override needs a dictionary of method names and command prefixes");
}

/* Class ?name? ?-override dictionary? ?arg ...?, where -args stands for no name; or Class ?name? -this pointer. */
SWIGINTERN int Quaff_Construct(QUAFF_PARAMETERS) {
  const QuaffClass *type = (const QuaffClass *)clientData;
  const char *word = objc > 1 ? Tcl_GetString(objv[1]) : "-this";
  int first = strcmp(word, "-this") == 0 || (type->has_director && strcmp(word, "-override") == 0) ? 1 : 2, code;
  Tcl_Obj *name = first == 2 && strcmp(word, "-args") != 0 ? objv[1] : NULL, *overriders = NULL, *pin = NULL;
  QuaffObject *object;
  word = first < objc && (name || first == 1) ? Tcl_GetString(objv[first]) : "";
  if (strcmp(word, "-this") == 0) {
    return objc == first + 2 ? Quaff_Attach(type, interp, name, objv[first + 1]) : (Tcl_WrongNumArgs(interp, first + 1, objv, "pointer"), TCL_ERROR);
  } else if (!type->constructor) {
    return Quaff_Refuse(interp, "AttributeError", Tcl_NewStringObj("No constructor available.", -1));
  } else if (type->has_director && strcmp(word, "-override") == 0) {
    if (objc < first + 2) return Tcl_WrongNumArgs(interp, first + 1, objv, "dictionary ?arg ...?"), TCL_ERROR;
    if (Quaff_CheckOverriders(interp, overriders = objv[first + 1]) != TCL_OK) return TCL_ERROR;
    pin = Quaff_NewKept(Quaff_State(), Tcl_NewObj());
    first += 2;
  }
  code = type->constructor(pin, interp, objc - first + 1, objv + first - 1);
  if (pin) Tcl_DecrRefCount(pin);
  if (code != TCL_OK || !(name || overriders) || !(object = Quaff_RecordOf(Tcl_GetObjResult(interp)))) return code;
  if (overriders && !object->overriders) Tcl_IncrRefCount(object->overriders = Tcl_DuplicateObj(overriders));
  if (name && Quaff_ClassOf(object)) Quaff_AddName(object, name, Quaff_NameDeleted);
  return TCL_OK;
}

SWIGINTERN int Quaff_ClassCommand(QUAFF_PARAMETERS) {
  Quaff_Sweep(Quaff_StateOf(interp));
  return Quaff_Run(Quaff_Construct, QUAFF_FORWARD);
}
