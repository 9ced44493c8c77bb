/* std::complex as complex64 and complex128. */
%{
#include <complex>
%}
namespace std {
%naturalvar complex;
template <class T> class complex {};
}

%define %go_complex(PART, GO)
%typemap(gotype) std::complex< PART >, const std::complex< PART > & #GO
%typemap(in) std::complex< PART > "$1 = $1_ltype(__real__ $input, __imag__ $input);"
%typemap(in) const std::complex< PART > & ($*1_ltype temp) "temp = $*1_ltype(__real__ $input, __imag__ $input);\n$1 = &temp;"
%typemap(out) std::complex< PART > "__real__ $result = $1.real();\n__imag__ $result = $1.imag();"
%typemap(out) const std::complex< PART > & "__real__ $result = $1->real();\n__imag__ $result = $1->imag();"
%typemap(directorin) std::complex< PART >, const std::complex< PART > & "__real__ $input = $1.real();\n__imag__ $input = $1.imag();"
%typemap(directorout) std::complex< PART > "$result = $1_ltype(__real__ $input, __imag__ $input);"
%template() std::complex< PART >;
%enddef
%go_complex(float, complex64)
%go_complex(double, complex128)
