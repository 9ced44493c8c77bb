/* Tcl's part of -auto, as auto.swg describes it. */
#ifdef __cplusplus
%rename(getitem) *::operator [];
%rename(apply) *::operator ();
%define %quaff_also_operator(SYMBOL)
%rename(`SYMBOL`) *::operator SYMBOL;
%enddef
%foreach(%quaff_also_operator, ==, <, <=, >, >=)
#endif
%include <bytes.swg>
