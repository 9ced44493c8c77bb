/* Outside a wrapper's file nothing tells the runtime its interpreter, so these use the variable "interp". */
SWIGINTERN swig_type_info *Quaff_QueryIn(Tcl_Interp *interp, const char *name) {
  QuaffScope outer = Quaff_Enter(interp);
  swig_type_info *type = SWIG_TypeQuery(name);
  Quaff_Leave(outer);
  return type;
}

#undef SWIG_ConvertPtr
#undef SWIG_NewInstanceObj
#define SWIG_TypeQuery(interp, name) Quaff_QueryIn(interp, name)
#define SWIG_ConvertPtr(value, pointer, type, flags) SWIG_Tcl_ConvertPtr(interp, value, pointer, type, flags)
#define SWIG_NewInstanceObj(pointer, type, flags) SWIG_Tcl_NewInstanceObj(interp, pointer, type, flags)

/* An interpreter has the types of all its modules, so it stands for SWIG's ring of them. */
#undef SWIG_GetModule
#define SWIG_GetModule(interp) ((swig_module_info *)(void *)(interp))
#define SWIG_TypeQueryModule(first, end, name) ((void)(end), Quaff_QueryIn((Tcl_Interp *)(void *)(first), name))
