/* A function whose result has the type Tcl_Result gives the command's return code, such as TCL_OK or TCL_ERROR,
   and sets the interpreter's result itself. For a plain int, use %apply Tcl_Result { int name }. */
%{
typedef int Tcl_Result;
%}
typedef int Tcl_Result;

%typemap(out) Tcl_Result ""
%typemap(ret) Tcl_Result "if ($1 != TCL_OK) return $1;"
