/* SWIG's undocumented names for Tcl. A wrapper has them only if the user's code names one. */
%fragment("quaff_tcl_names", "runtime", fragment="quaff_module_names,quaff_packing_names",
          provides="SWIG_Tcl_NewPointerObj, SWIG_Tcl_NewPackedObj, SWIG_Tcl_ConvertPacked, SWIG_Tcl_GetModule,"
                   "SWIG_MakePtr, SWIG_Tcl_MakePtr, SWIG_ConvertPtrFromString, SWIG_Tcl_ConvertPtrFromString,"
                   "SWIG_PointerTypeFromString, SWIG_Tcl_PointerTypeFromString, SWIG_Acquire, SWIG_Tcl_Acquire,"
                   "SWIG_Disown, SWIG_Tcl_Disown, SWIG_Thisown, SWIG_Tcl_Thisown, SWIG_Tcl_AddErrorMsg")
  %contents "compat/names.h"

#define SWIG_SetConstant(name, value...) %set_constant(name, value)
#define SWIG_Raise(value, name, type) %raise(value, name, type)
