/* %cstring_bounded_output and its siblings, for functions that write to a char * argument. */
%include <string_arguments.swg>
%quaff_string_arguments(cstring, char, Char, "quaff_strings", SWIG_strnlen)
