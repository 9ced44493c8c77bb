/* OUTPUT and INOUT for pointers and references to a class's pointers. */
%typemap(in, numinputs=0) SWIGTYPE *&OUTPUT ($*1_ltype temp = 0), SWIGTYPE **OUTPUT ($*1_ltype temp = 0) "$1 = &temp;"
%typemap(argout, noblock=1) SWIGTYPE *&OUTPUT, SWIGTYPE **OUTPUT { %append_output(SWIG_NewPointerObj(*$1, $*descriptor, $owner)); }
