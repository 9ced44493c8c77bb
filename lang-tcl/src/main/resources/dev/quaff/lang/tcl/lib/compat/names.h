/* SWIG's longer names for the functions on pointers, and those that its manual leaves out. */
#define SWIG_Tcl_NewPointerObj SWIG_NewPointerObj
#define SWIG_Tcl_NewPackedObj SWIG_NewPackedObj
#define SWIG_Tcl_ConvertPacked(interp, value, out, size, type) SWIG_ConvertPacked(value, out, size, type)
#define SWIG_Tcl_GetModule SWIG_GetModule
#define SWIG_MakePtr SWIG_Tcl_MakePtr
#define SWIG_ConvertPtrFromString SWIG_Tcl_ConvertPtrFromString
#define SWIG_PointerTypeFromString SWIG_Tcl_PointerTypeFromString
#define SWIG_Acquire SWIG_Tcl_Acquire
#define SWIG_Disown SWIG_Tcl_Disown
#define SWIG_Thisown SWIG_Tcl_Thisown
#define SWIG_Tcl_AddErrorMsg(interp, message) Tcl_AddErrorInfo(interp, message)

/* Writes a pointer's handle, or NULL, to a buffer that is large enough. */
SWIGINTERN void SWIG_Tcl_MakePtr(char *text, void *pointer, swig_type_info *type, int flags QUAFF_UNUSED) {
  if (pointer) {
    SWIG_PackVoidPtr(text, pointer, type->name, (size_t)-1);
  } else {
    strcpy(text, "NULL");
  }
}

SWIGINTERN int SWIG_Tcl_ConvertPtrFromString(Tcl_Interp *interp, const char *text, void **pointer, swig_type_info *type, int flags) {
  Tcl_Obj *value = Tcl_NewStringObj(text, -1);
  int result;
  Tcl_IncrRefCount(value);
  result = SWIG_Tcl_ConvertPtr(interp, value, pointer, type, flags);
  Tcl_DecrRefCount(value);
  return result;
}

/* The mangled type within a handle, or null if the text is none. */
SWIGINTERN char *SWIG_Tcl_PointerTypeFromString(const char *text) {
  void *pointer;
  return (char *)SWIG_UnpackVoidPtr(text, &pointer, NULL);
}

SWIGINTERN int SWIG_Tcl_Thisown(void *pointer) {
  QuaffObject *object = Quaff_ObjectsAt(Quaff_State(), pointer);
  while (object && !object->instance.own) object = object->next;
  return object != NULL;
}

/* Tells whether Tcl owned the object. */
SWIGINTERN int SWIG_Tcl_Disown(void *pointer) {
  int owned = SWIG_Tcl_Thisown(pointer);
  QuaffObject *object;
  for (object = Quaff_ObjectsAt(Quaff_State(), pointer); object; object = object->next) Quaff_SetOwned(&object->instance, 0);
  return owned;
}

/* The object must have a command already. */
SWIGINTERN void SWIG_Tcl_Acquire(void *pointer) {
  QuaffObject *object = SWIG_Tcl_Thisown(pointer) ? NULL : Quaff_ObjectsAt(Quaff_State(), pointer);
  while (object && !object->command) object = object->next;
  if (object) Quaff_SetOwned(&object->instance, 1);
}
