/* std::complex as System.Numerics.Complex. */
%{
#include <complex>
%}
%fragment("quaff_complex", "runtime") %{
struct Quaff_Complex {
  double real, imaginary;
};
%}

namespace std {
%naturalvar complex;
template <class T> class complex {
public:
  complex(T re = T(), T im = T());
};
}

%define %csharp_complex(PART)
%proxy_value("Quaff_Complex", "global::System.Numerics.Complex", std::complex< PART >, const std::complex< PART > &)
%typemap(in, fragment="quaff_complex") std::complex< PART > "$1 = $1_ltype((PART)$input.real, (PART)$input.imaginary);"
%typemap(in, fragment="quaff_complex") const std::complex< PART > & ($*1_ltype temp) %{
  temp = $*1_ltype((PART)$input.real, (PART)$input.imaginary);
  $1 = &temp;
%}
%typemap(out, null="Quaff_Complex()", fragment="quaff_complex") std::complex< PART > "$result = Quaff_Complex{$1.real(), $1.imag()};"
%typemap(out, null="Quaff_Complex()", fragment="quaff_complex") const std::complex< PART > & "$result = Quaff_Complex{$1->real(), $1->imag()};"
%typemap(directorin, fragment="quaff_complex") std::complex< PART >, const std::complex< PART > & "$input = Quaff_Complex{$1.real(), $1.imag()};"
%typemap(directorout, fragment="quaff_complex") std::complex< PART > "$result = $1_ltype((PART)$input.real, (PART)$input.imaginary);"
%template() std::complex< PART >;
%enddef

#ifndef SWIG_NO_STD_COMPLEX_DOUBLE
%csharp_complex(double)
#endif
#ifndef SWIG_NO_STD_COMPLEX_FLOAT
%csharp_complex(float)
#endif
