/* INPUT, OUTPUT and INOUT (or BOTH), for pointers and references to numbers; and REFERENCE, from reference.i:

     %apply int *OUTPUT { int *rows, int *columns }; */
%include <reference.i>

%define %quaff_number_arguments(TYPE, FRAGMENT, PRECEDENCE)
%quaff_indirect(TYPE, SWIG_AsVal(TYPE), SWIG_From(TYPE), FRAGMENT, PRECEDENCE, SWIG_POINTER_NO_NULL)
%apply TYPE *INOUT { TYPE *BOTH };
%enddef
%quaff_each_number(%quaff_number_arguments)
%quaff_number_arguments(char, "quaff_strings", SWIG_TYPECHECK_CHAR)
