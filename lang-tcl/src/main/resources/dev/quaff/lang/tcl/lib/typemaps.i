/* INPUT, OUTPUT and INOUT, for pointers and references to numbers, which Tcl also has without this file. With it, a
   parameter "Tcl_Interp *interp" takes no argument, and an int result can be the command's return code:

     %apply int *OUTPUT { int *rows, int *columns };
     %apply int Tcl_Result { int run_script }; */
%include <tclinterp.i>

%typemap(out) int Tcl_Result ""
%typemap(ret) int Tcl_Result "if ($1 != TCL_OK) return $1;"
