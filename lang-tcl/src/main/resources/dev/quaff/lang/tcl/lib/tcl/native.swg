/* The typemaps in which Tcl differs from the other scripting languages. */
%typemap(out) void ""

%typemap(in) Tcl_Obj * "$1 = $input;"
%typemap(out) Tcl_Obj * "if ($1) Tcl_SetObjResult(interp, $1);"
%typecheck(SWIG_TYPECHECK_SWIGOBJECT) Tcl_Obj * "$1 = 1;"

/* The name of one of the module's constants will do for its value. */
%define %quaff_named_constant(TYPE)
%typemap(in, noblock=1, fragment="quaff_numbers") TYPE CONSTANT (TYPE val) {
  %check_argument(SWIG_AsVal(TYPE)(Quaff_ConstantOr(interp, $input), &val));
  $1 = ($1_ltype)val;
}
%enddef
%foreach(%quaff_named_constant, int, unsigned int, long, double)
