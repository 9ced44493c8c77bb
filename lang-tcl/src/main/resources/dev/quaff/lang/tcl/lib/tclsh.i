/* Makes the wrapper a program: a tclsh with the module built in. Link it with -ltcl. A C macro SWIG_RcFileName
   names the script that an interactive shell starts with, which is otherwise ~/.tclshrc. */
%include <tcl/shell.swg>
%quaff_shell(Tcl_Main, TCL_OK, "~/.tclshrc")
