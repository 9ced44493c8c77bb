/* Values that C++ keeps, and calls from C++ to Tcl. A kept value is one that no script sees, whose form holds the
   real value and its interpreter. */
#define QUAFF_KEPT_STATE(kept) ((QuaffState *)(kept)->internalRep.twoPtrValue.ptr1)
#define QUAFF_KEPT_VALUE(kept) ((Tcl_Obj *)(kept)->internalRep.twoPtrValue.ptr2)

SWIGINTERN void Quaff_FreeKept(Tcl_Obj *kept) {
  Quaff_ReleaseState(QUAFF_KEPT_STATE(kept));
  Tcl_DecrRefCount(QUAFF_KEPT_VALUE(kept));
}

SWIGINTERN void Quaff_CopyKept(Tcl_Obj *kept, Tcl_Obj *copy) {
  copy->typePtr = kept->typePtr;
  copy->internalRep = kept->internalRep;
  if (QUAFF_KEPT_STATE(copy)) ++QUAFF_KEPT_STATE(copy)->references;
  Tcl_IncrRefCount(QUAFF_KEPT_VALUE(copy));
}

SWIGINTERN void Quaff_SpellKept(Tcl_Obj *kept) {
  const char *text = Tcl_GetStringFromObj(QUAFF_KEPT_VALUE(kept), &kept->length);
  kept->bytes = (char *)memcpy(ckalloc((unsigned)kept->length + 1), text, (size_t)kept->length + 1);
}

static const Tcl_ObjType quaff_kept = {"quaff kept", Quaff_FreeKept, Quaff_CopyKept, Quaff_SpellKept, NULL};

SWIGINTERN Tcl_Obj *Quaff_NewKept(QuaffState *state, Tcl_Obj *value) {
  Tcl_Obj *kept = Tcl_NewObj();
  Tcl_InvalidateStringRep(kept);
  kept->typePtr = &quaff_kept;
  kept->internalRep.twoPtrValue.ptr1 = state;
  kept->internalRep.twoPtrValue.ptr2 = value;
  if (state) ++state->references;
  Tcl_IncrRefCount(value);
  Tcl_IncrRefCount(kept);
  return kept;
}

/* Null if it has been deleted. */
SWIGINTERN Tcl_Interp *Quaff_InterpOf(Tcl_Obj *kept) {
  Tcl_Interp *interp = QUAFF_KEPT_STATE(kept) ? QUAFF_KEPT_STATE(kept)->interp : NULL;
  return interp && !Tcl_InterpDeleted(interp) ? interp : NULL;
}

SWIGINTERN Tcl_Obj *Quaff_Retain(Tcl_Obj *value) {
  if (!Quaff_HasForm(value, quaff_kept.name)) {
    QuaffObject *object = Quaff_ObjectOf(value);
    if (!object) return Quaff_NewKept(Quaff_State(), value);
    if (!object->pin) object->pin = Quaff_NewKept(object->state, Tcl_DuplicateObj(object->handle));
    value = object->pin;
  }
  Tcl_IncrRefCount(value);
  return value;
}

SWIGINTERN void Quaff_Release(Tcl_Obj *retained) { Tcl_DecrRefCount(retained); }

SWIGINTERN Tcl_Obj *Quaff_NewAlias(Tcl_Obj *value) {
  Tcl_Obj *real = Quaff_HasForm(value, quaff_kept.name) ? QUAFF_KEPT_VALUE(value) : value;
  QuaffObject *object = Quaff_ObjectOf(real);
  return object && object->pin == value ? Quaff_Publish(object) : Quaff_Temporary(real);
}

/* A callable is a command prefix. */
SWIGINTERN int Quaff_IsCallable(Tcl_Obj *value) {
  Tcl_Obj *name = Quaff_ListItem(value, 0);
  return name && Quaff_Interp() && Tcl_FindCommand(Quaff_Interp(), Tcl_GetString(name), NULL, TCL_GLOBAL_ONLY);
}

/* Runs a list as a command at the global level. */
SWIGINTERN int Quaff_Evaluate(Tcl_Interp *interp, Tcl_Obj *words, Tcl_Obj **reply) {
  int code = Tcl_EvalObjEx(interp, Quaff_Temporary(words), TCL_EVAL_GLOBAL);
  if (code == TCL_OK || code == TCL_RETURN) return *reply = Quaff_Temporary(Tcl_GetObjResult(interp)), SWIG_OK;
  *reply = Quaff_Temporary(code == TCL_ERROR ? Quaff_TakeError(interp) : Quaff_NewError(SWIG_RuntimeError, "a callback cannot break or continue"));
  return SWIG_ERROR;
}

SWIGINTERN int Quaff_Call(Tcl_Obj *callable, size_t count, Tcl_Obj *const *arguments, Tcl_Obj **reply) {
  Tcl_Interp *interp = Quaff_InterpOf(callable);
  Tcl_Obj *words = Tcl_DuplicateObj(Quaff_NewAlias(callable));
  size_t at;
  for (at = 0; at < count; ++at) Quaff_ListAppend(words, arguments[at]);
  if (interp) return Quaff_Evaluate(interp, words, reply);
  Quaff_Temporary(words);
  return *reply = Quaff_NewError(SWIG_RuntimeError, "the interpreter of a callback has been deleted"), SWIG_ERROR;
}

/* A C++ function, as a command. */
typedef struct QuaffFunction {
  QuaffNative call;
  void *data;
  void (*release)(void *);
} QuaffFunction;

SWIGINTERN void Quaff_FreeFunction(char *data) {
  QuaffFunction *function = (QuaffFunction *)(void *)data;
  function->release(function->data);
  ckfree(data);
}

SWIGINTERN void Quaff_FunctionDeleted(ClientData function) { Tcl_EventuallyFree(function, Quaff_FreeFunction); }

SWIGINTERN int Quaff_FunctionCommand(QUAFF_PARAMETERS) {
  QuaffFunction *function = (QuaffFunction *)clientData;
  QuaffScope outer = Quaff_Enter(interp);
  Tcl_Obj *reply = NULL;
  int code = TCL_OK;
  Tcl_Preserve(function);
  if (function->call(function->data, (size_t)objc - 1, objv + 1, &reply) < 0) {
    code = Quaff_SetError(interp, reply);
  } else {
    Tcl_SetObjResult(interp, reply);
  }
  Tcl_Release(function);
  Quaff_Leave(outer);
  return code;
}

SWIGINTERN Tcl_Obj *Quaff_NewCallable(QuaffNative call, void *data, void (*release)(void *)) {
  QuaffFunction *function = (QuaffFunction *)(void *)ckalloc(sizeof *function);
  char name[48];
  function->call = call;
  function->data = data;
  function->release = release;
  snprintf(name, sizeof name, "_function_%p", data);
  if (!Quaff_Interp() || !Tcl_CreateObjCommand(Quaff_Interp(), name, Quaff_FunctionCommand, function, Quaff_FunctionDeleted)) Quaff_FunctionDeleted(function);
  return Tcl_NewStringObj(name, -1);
}

#ifdef QUAFF_CPLUSPLUS
namespace quaff {
namespace {

/* Frees what Tcl has allocated for a thread of C++'s own, as that ends. */
struct GuestThread {
  ~GuestThread() { Tcl_FinalizeThread(); }
};

/* One call from C++ to an interpreter, which is left with the result that it had. */
class CallbackScope {
public:
  explicit CallbackScope(Tcl_Interp *interp) : interp(interp), outer(Quaff_Enter(interp)), saved(interp ? Tcl_SaveInterpState(interp, TCL_OK) : NULL) {
    if (!interp) return;
    Tcl_Preserve(interp);
    if (!quaff_home && Quaff_StateOf(interp)->thread != Tcl_GetCurrentThread()) {
      static thread_local GuestThread guest QUAFF_UNUSED;
    }
  }
  CallbackScope(const CallbackScope &) = delete;
  ~CallbackScope() {
    Quaff_Leave(outer);
    if (!interp) return;
    Tcl_RestoreInterpState(interp, saved);
    Tcl_Release(interp);
  }

  Tcl_Interp *const interp;

private:
  QuaffScope outer;
  Tcl_InterpState saved;
};

} // namespace
} // namespace quaff
#endif
