/* %cwstring_bounded_output and its siblings, for functions that write to a wchar_t * argument. */
%include <wchar.i>
%include <string_arguments.swg>
%quaff_string_arguments(cwstring, wchar_t, WChar, "quaff_wide", SWIG_wcsnlen)
