/* Loading a module into an interpreter: its commands, its linked variables and its constants. */
#ifndef SWIG_TCL_STUBS_VERSION
#define SWIG_TCL_STUBS_VERSION "8.5"
#endif

/* The prefix of -prefix is not for constants, but the namespace is. */
#ifdef SWIG_namespace
#define QUAFF_CONSTANT_PREFIX SWIG_prefix
#else
#define QUAFF_CONSTANT_PREFIX ""
#endif

SWIGINTERN const char *Quaff_FullName(Tcl_DString *room, const char *prefix, const char *name) {
  Tcl_DStringInit(room);
  Tcl_DStringAppend(room, "::", 2);
  Tcl_DStringAppend(room, prefix, -1);
  return Tcl_DStringAppend(room, name, -1);
}

SWIGINTERN void SWIG_Tcl_SetConstantObj(Tcl_Interp *interp, const char *name, Tcl_Obj *value) {
  Tcl_DString room;
  Tcl_SetVar2Ex(interp, Quaff_FullName(&room, QUAFF_CONSTANT_PREFIX, name), NULL, value, 0);
  Tcl_DStringFree(&room);
}

/* The value of the constant that a word names, or else the word. */
SWIGINTERN Tcl_Obj *Quaff_ConstantOr(Tcl_Interp *interp, Tcl_Obj *word) {
  Tcl_DString room;
  double number;
  Tcl_Obj *value;
  if (Quaff_ReadDouble(word, &number) >= 0) return word;
  value = Tcl_GetVar2Ex(interp, Quaff_FullName(&room, QUAFF_CONSTANT_PREFIX, Tcl_GetString(word)), NULL, 0);
  Tcl_DStringFree(&room);
  return value ? value : word;
}

SWIGINTERN int Quaff_Command(QUAFF_PARAMETERS) {
  Quaff_Sweep(Quaff_StateOf(interp));
  return Quaff_Run(((const QuaffEntry *)clientData)->call, NULL, interp, objc, objv);
}

/* The trace of a linked variable. It has the name by which the running script knows it. */
SWIGINTERN char *Quaff_Link(ClientData data, Tcl_Interp *interp, const char *name, const char *index, int flags) {
  const QuaffEntry *variable = (const QuaffEntry *)data;
  int scope = flags & (TCL_GLOBAL_ONLY | TCL_NAMESPACE_ONLY), code = TCL_OK;
  Tcl_InterpState saved = Tcl_SaveInterpState(interp, TCL_OK);
  Tcl_Obj *words[2] = {NULL, NULL}, *error = NULL;
  Tcl_ResetResult(interp);
  if (flags & TCL_TRACE_READS) {
    code = Quaff_Run(variable->call, NULL, interp, 1, words);
    if (code == TCL_OK) Tcl_SetVar2Ex(interp, name, index, Tcl_GetObjResult(interp), scope);
  } else if (!variable->set) {
    code = Quaff_Refuse(interp, "AttributeError", Tcl_NewStringObj("Variable is read-only", -1));
  } else if ((words[0] = words[1] = Tcl_GetVar2Ex(interp, name, index, scope)) != NULL) {
    Tcl_IncrRefCount(words[1]);
    code = Quaff_Run(variable->set, NULL, interp, 2, words);
    Tcl_DecrRefCount(words[1]);
  }
  if (code != TCL_OK) Tcl_IncrRefCount(error = Tcl_GetObjResult(interp));
  Tcl_RestoreInterpState(interp, saved);
  return (char *)error;
}

SWIGINTERN int Quaff_LinkVariable(Tcl_Interp *interp, const QuaffEntry *variable) {
  const int flags = TCL_TRACE_READS | TCL_TRACE_WRITES | TCL_TRACE_RESULT_OBJECT;
  Tcl_DString room;
  const char *name = Quaff_FullName(&room, SWIG_prefix, variable->name);
  int code;
  /* An earlier link must not be given the empty string. */
  Tcl_UnsetVar2(interp, name, NULL, 0);
  code = Tcl_SetVar2(interp, name, NULL, "", TCL_LEAVE_ERR_MSG) ? Tcl_TraceVar2(interp, name, NULL, flags, Quaff_Link, (ClientData)variable) : TCL_ERROR;
  Tcl_DStringFree(&room);
  return code;
}

SWIGINTERN void Quaff_AddCommand(Tcl_Interp *interp, const char *name, Tcl_ObjCmdProc *run, const void *data) {
  Tcl_DString room;
  Tcl_CreateObjCommand(interp, Quaff_FullName(&room, SWIG_prefix, name), run, (ClientData)data, NULL);
  Tcl_DStringFree(&room);
}

/* What the script has deleted is destroyed by the time that it exits. */
SWIGINTERN void Quaff_Exiting(ClientData state) { Quaff_SweepQueue((QuaffState *)state, 1); }

/* The interpreter is being deleted, and its commands have been. */
SWIGINTERN void Quaff_CloseState(ClientData data, Tcl_Interp *interp) {
  QuaffState *state = (QuaffState *)data;
  QuaffKnownType **buckets = (QuaffKnownType **)state->types, *known;
  Tcl_HashSearch search;
  Tcl_HashEntry *entry;
  QuaffObject *object;
  size_t at;
  Tcl_DeleteThreadExitHandler(Quaff_Exiting, state);
  /* Tcl has taken the state away, and the last destructors need it. */
  Tcl_SetAssocData(interp, QUAFF_KEY, NULL, state);
  Quaff_SweepQueue(state, 1);
  Tcl_DeleteAssocData(interp, QUAFF_KEY);
  for (entry = Tcl_FirstHashEntry(&state->objects, &search); entry; entry = Tcl_NextHashEntry(&search)) {
    for (object = (QuaffObject *)Tcl_GetHashValue(entry); object; object = object->next) Quaff_Finalise(&object->instance, 0);
  }
  for (entry = Tcl_FirstHashEntry(&state->objects, &search); entry; entry = Tcl_NextHashEntry(&search)) {
    while ((object = (QuaffObject *)Tcl_GetHashValue(entry)) != NULL) {
      Tcl_SetHashValue(entry, object->next);
      Quaff_Unref(object);
    }
  }
  Tcl_DeleteHashTable(&state->objects);
  for (at = 0; buckets && at < QUAFF_BUCKETS; ++at) {
    while ((known = buckets[at]) != NULL) buckets[at] = known->next, free(known);
  }
  free(buckets);
  state->interp = NULL;
  Quaff_ReleaseState(state);
}

SWIGINTERN void Quaff_OpenState(Tcl_Interp *interp) {
  QuaffState *state = (QuaffState *)memset(ckalloc(sizeof *state), 0, sizeof *state);
  state->interp = interp;
  state->thread = Tcl_GetCurrentThread();
  state->references = 1;
  state->dispatch = Quaff_ObjectCommand;
  Tcl_InitHashTable(&state->objects, TCL_ONE_WORD_KEYS);
  Tcl_SetAssocData(interp, QUAFF_KEY, Quaff_CloseState, state);
  Tcl_CreateThreadExitHandler(Quaff_Exiting, state);
}

SWIGINTERN void Quaff_LeaveHome(ClientData data QUAFF_UNUSED, Tcl_Interp *interp) {
  if (quaff_home == interp) quaff_home = NULL;
}

SWIGINTERN int Quaff_OpenModule(Tcl_Interp *interp, swig_type_info *types, const QuaffEntry *command, const QuaffEntry *variable, const QuaffClass *type) {
#ifdef SWIG_namespace
  if (!Tcl_FindNamespace(interp, "::" SWIG_namespace, NULL, 0) && !Tcl_CreateNamespace(interp, "::" SWIG_namespace, NULL, NULL)) return TCL_ERROR;
#endif
  Quaff_AddTypes(types);
  for (; type->name; ++type) {
    SWIG_TypeClientData(type->type, (void *)type);
    if (type->type->holder) SWIG_TypeClientData(type->type->holder, (void *)type);
    Quaff_AddCommand(interp, type->name, Quaff_ClassCommand, type);
  }
  for (; command->name; ++command) Quaff_AddCommand(interp, command->name, Quaff_Command, command);
  for (; variable->name; ++variable) {
    if (Quaff_LinkVariable(interp, variable) != TCL_OK) return TCL_ERROR;
  }
  return Tcl_PkgProvide(interp, SWIG_name, SWIG_version);
}

SWIGINTERN int Quaff_Load(Tcl_Interp *interp, Tcl_ObjCmdProc *initialise) {
#ifdef USE_TCL_STUBS
  if (!Tcl_InitStubs(interp, SWIG_TCL_STUBS_VERSION, 0)) return TCL_ERROR;
#endif
#ifdef USE_TK_STUBS
  if (!Tk_InitStubs(interp, SWIG_TCL_STUBS_VERSION, 0)) return TCL_ERROR;
#endif
  if (!Quaff_StateOf(interp)) Quaff_OpenState(interp);
  quaff_home = interp;
  Tcl_CallWhenDeleted(interp, Quaff_LeaveHome, NULL);
  return Quaff_Run(initialise, NULL, interp, 0, NULL);
}
