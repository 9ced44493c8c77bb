/* The patterns that an interface may %apply. */
%define %xml_directions(TYPE)
%typemap(in) TYPE *INPUT, TYPE &INPUT, TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT ""
%enddef
%foreach(%xml_directions, bool, signed char, unsigned char, short, unsigned short, int, unsigned int, long, unsigned long,
         long long, unsigned long long, float, double)
