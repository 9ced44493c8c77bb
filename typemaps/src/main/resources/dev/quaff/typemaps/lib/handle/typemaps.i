/* INPUT, OUTPUT and INOUT, for pointers and references to numbers:

     %apply int *OUTPUT { int *rows, int *columns }; */
#define %quaff_indirect_number(TYPE, FRAGMENT, PRECEDENCE) %quaff_indirect(TYPE, SWIG_AsVal(TYPE), SWIG_From(TYPE), FRAGMENT, PRECEDENCE, 0)
%quaff_each_number(%quaff_indirect_number)
