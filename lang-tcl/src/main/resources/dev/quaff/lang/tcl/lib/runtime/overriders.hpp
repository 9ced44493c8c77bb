/* Overriding virtual methods by command prefixes. A class's command passes the constructor's wrapper, as its client
   data, what is to be the new object's pin. */
#define QUAFF_IS_SUBCLASSED (clientData != NULL)
#define QUAFF_DIRECTOR_SELF static_cast<Tcl_Obj *>(clientData)
#define QUAFF_IS_UPCALL(object) quaff::is_upcall(quaff::director_of(object), objv[1])

namespace quaff {
namespace {

/* One call of an overrider, during which its object is not destroyed. */
class OverriderCall {
public:
  OverriderCall(const Swig::Director *director, const char *name)
      : object(reinterpret_cast<QuaffObject *>(director->quaff_link.instance)), prefix(find(name)), scope(prefix ? object->state->interp : nullptr) {
    if (!prefix) return;
    ++object->references, ++object->calls;
    words = Quaff_Temporary(Tcl_DuplicateObj(prefix));
    add(Quaff_Publish(object));
  }
  ~OverriderCall() {
    if (prefix) --object->calls, Quaff_Unref(object);
  }

  /* Null if the method is not overridden. */
  Tcl_Interp *interp() const { return scope.interp; }
  void add(Tcl_Obj *argument) {
    if (argument) Quaff_ListAppend(words, argument);
  }
  int run(Tcl_Obj **reply) { return Quaff_Evaluate(scope.interp, words, reply); }

private:
  Tcl_Obj *find(const char *name) const { return object && !Tcl_InterpDeleted(object->state->interp) ? Quaff_Overrider(object, name) : nullptr; }

  QuaffObject *const object;
  Tcl_Obj *const prefix;
  CallbackScope scope;
  Tcl_Obj *words = nullptr;
};

/* Ties a new director to the record of the interpreter's result. */
template <class T> void adopt_result(Tcl_Interp *interp, Tcl_Obj *pin, T *made) {
  if (QuaffObject *object = pin ? Quaff_ObjectOf(Tcl_GetObjResult(interp)) : nullptr) {
    Tcl_AppendObjToObj(QUAFF_KEPT_VALUE(pin), object->handle);
    Tcl_InvalidateStringRep(pin);
    Tcl_IncrRefCount(object->pin = pin);
    adopt(&object->instance, made);
  }
}

/* Gives a director's own handle, whatever the type of the pointer to it; and tells whether it did. */
template <class T> bool return_director(Tcl_Interp *interp, T *pointer, int own) {
  Swig::Director *director = linked_director(pointer);
  QuaffObject *object = director ? reinterpret_cast<QuaffObject *>(director->quaff_link.instance) : nullptr;
  if (!object || object->state->interp != interp) return false;
  if (own) object->dropped = 0, Quaff_SetOwned(&object->instance, 1);
  Tcl_SetObjResult(interp, Quaff_Publish(object));
  return true;
}

} // namespace
} // namespace quaff
