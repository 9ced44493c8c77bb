/* Makes the wrapper a program: a wish with the module built in. Link it with -ltk and -ltcl. A C macro
   SWIG_RcFileName names the script that an interactive shell starts with, which is otherwise ~/.wishrc. */
%{
#include <tk.h>
%}
%include <tcl/shell.swg>
%quaff_shell(Tk_Main, Tk_Init(interp), "~/.wishrc")
