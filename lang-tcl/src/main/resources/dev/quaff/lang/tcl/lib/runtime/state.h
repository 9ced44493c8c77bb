/* What the modules in one interpreter share, and which interpreter a thread is working for. */
typedef struct QuaffObject QuaffObject;

typedef struct QuaffState {
  Tcl_Interp *interp; /* Null once it has been deleted. */
  Tcl_ThreadId thread;
  int references;
  void *types;
  Tcl_HashTable objects;               /* By address, a chain of them. */
  QuaffObject *waiting, *last_waiting; /* Those that the script has deleted, and that something still needs. */
  Tcl_ObjCmdProc *dispatch;            /* What every object's command runs. */
} QuaffState;

/* One call from Tcl to C, or from C++ to Tcl. */
typedef struct QuaffScope {
  Tcl_Interp *interp;
  Tcl_Obj *temporaries;
} QuaffScope;

static QUAFF_THREAD_LOCAL QuaffScope quaff_scope_now;

/* For code outside any wrapper: the last interpreter of this thread that loaded the module. */
static QUAFF_THREAD_LOCAL Tcl_Interp *quaff_home;

SWIGINTERNINLINE Tcl_Interp *Quaff_Interp(void) { return quaff_scope_now.interp ? quaff_scope_now.interp : quaff_home; }
SWIGINTERNINLINE QuaffState *Quaff_StateOf(Tcl_Interp *interp) { return interp ? (QuaffState *)Tcl_GetAssocData(interp, QUAFF_KEY, NULL) : NULL; }
SWIGINTERNINLINE QuaffState *Quaff_State(void) { return Quaff_StateOf(Quaff_Interp()); }

SWIGINTERN void Quaff_ReleaseState(QuaffState *state) {
  if (state && --state->references == 0) ckfree((char *)state);
}

SWIGINTERN void **Quaff_SharedSlot(void) {
  static void *without_interpreter;
  QuaffState *state = Quaff_State();
  return state ? &state->types : &without_interpreter;
}

/* Gives the scope to go back to. */
SWIGINTERNINLINE QuaffScope Quaff_Enter(Tcl_Interp *interp) {
  QuaffScope outer = quaff_scope_now;
  quaff_scope_now.interp = interp;
  quaff_scope_now.temporaries = NULL;
  return outer;
}

SWIGINTERNINLINE void Quaff_Leave(QuaffScope outer) {
  Tcl_Obj *temporaries = quaff_scope_now.temporaries;
  quaff_scope_now = outer;
  if (temporaries) Tcl_DecrRefCount(temporaries);
}

/* Keeps a value until the scope is left. */
SWIGINTERN Tcl_Obj *Quaff_Temporary(Tcl_Obj *value) {
  if (!quaff_scope_now.temporaries) {
    quaff_scope_now.temporaries = Tcl_NewListObj(0, NULL);
    Tcl_IncrRefCount(quaff_scope_now.temporaries);
  }
  Tcl_ListObjAppendElement(NULL, quaff_scope_now.temporaries, value);
  return value;
}

/* Each module has its own copy of the variables above, so a wrapper is always called through its own module's
   copy of this function. */
SWIGINTERN int Quaff_Run(Tcl_ObjCmdProc *wrapper, ClientData data, Tcl_Interp *interp, int count, Tcl_Obj *const words[]) {
  QuaffScope outer = Quaff_Enter(interp);
  int code = wrapper(data, interp, count, words);
  Quaff_Leave(outer);
  return code;
}

/* Whether a value has a certain internal form. Modules know each other's forms by name. */
SWIGINTERNINLINE int Quaff_HasForm(Tcl_Obj *value, const char *name) { return value->typePtr && strcmp(value->typePtr->name, name) == 0; }

/* Whether a value is so far only a collection, whose text would be costly to make and is not one word. */
SWIGINTERN int Quaff_IsCollection(Tcl_Obj *value) {
  int length = 0;
  if (value->bytes) return 0;
  if (Quaff_HasForm(value, "list")) return Tcl_ListObjLength(NULL, value, &length) == TCL_OK && length != 1;
  return Quaff_HasForm(value, "dict") || Quaff_HasForm(value, "bytearray");
}
