/* A parameter "Tcl_Interp *interp" takes no argument, and is the interpreter that made the call. */
%typemap(in, numinputs=0) Tcl_Interp *interp "$1 = interp;"
