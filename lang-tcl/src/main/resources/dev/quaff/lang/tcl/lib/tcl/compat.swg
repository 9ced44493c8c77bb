/* SWIG's undocumented names for Tcl. A wrapper has them only if the user's code names one. */
%include <function_objects.swg>
%fragment("quaff_tcl_names", "runtime", fragment="quaff_module_names,quaff_packing_names",
          provides="SWIG_Tcl_NewPointerObj, SWIG_Tcl_NewPackedObj, SWIG_Tcl_ConvertPacked, SWIG_Tcl_GetModule,"
                   "SWIG_MakePtr, SWIG_Tcl_MakePtr, SWIG_ConvertPtrFromString, SWIG_Tcl_ConvertPtrFromString,"
                   "SWIG_PointerTypeFromString, SWIG_Tcl_PointerTypeFromString, SWIG_Acquire, SWIG_Tcl_Acquire,"
                   "SWIG_Disown, SWIG_Tcl_Disown, SWIG_Thisown, SWIG_Tcl_Thisown, SWIG_Tcl_AddErrorMsg")
  %contents "compat/names.h"

#define SWIG_SetConstant(name, value...) %set_constant(name, value)
#define SWIG_Raise(value, name, type) %raise(value, name, type)

%fragment("quaff_listed_constants", "runtime", fragment="quaff_constant_rows") %{
#define SWIG_TCL_INT QUAFF_LISTED_INTEGER
#define SWIG_TCL_FLOAT QUAFF_LISTED_FRACTION
#define SWIG_TCL_STRING QUAFF_LISTED_TEXT
#define QUAFF_SET_LISTED(row) SWIG_Tcl_SetConstantObj(interp, (row).name, Quaff_ListedValue(&(row)))
%}
