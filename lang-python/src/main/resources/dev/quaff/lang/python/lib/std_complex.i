/* std::complex<double> and std::complex<float>, as complex. */
%include <python/complex.swg>
%{
#include <complex>
%}

%fragment("quaff_std_complex", "runtime", fragment="quaff_complex,quaff_convert") %{
#include <complex>
QUAFF_COMPLEX(std_complex, std::complex<double>, double, DBL_MAX)
QUAFF_COMPLEX(std_complex_float, std::complex<float>, float, FLT_MAX)
namespace quaff {
namespace {
QUAFF_CONVERT_BY(std::complex<double>, Quaff_As_std_complex, Quaff_From_std_complex)
QUAFF_CONVERT_BY(std::complex<float>, Quaff_As_std_complex_float, Quaff_From_std_complex_float)
}
}
%}
%fragment("quaff_std_complex");

namespace std {
%naturalvar complex;
template <class T> class complex;
}
%quaff_value(std::complex<double>, Quaff_As_std_complex, Quaff_From_std_complex, "quaff_std_complex", SWIG_TYPECHECK_CPLXDBL)
%quaff_value(std::complex<float>, Quaff_As_std_complex_float, Quaff_From_std_complex_float, "quaff_std_complex", SWIG_TYPECHECK_CPLXFLT)

%define %quaff_complex_names(TYPE, NAME)
%fragment(SWIG_AsVal_frag(TYPE), "header", fragment="quaff_std_complex") {
SWIGINTERNINLINE int SWIG_AsVal(TYPE)(PyObject *object, TYPE *out) { return Quaff_As_##NAME(object, out); }
}
%fragment(SWIG_From_frag(TYPE), "header", fragment="quaff_std_complex") {
SWIGINTERNINLINE PyObject *SWIG_From(TYPE)(const TYPE &value) { return Quaff_From_##NAME(value); }
}
%fragment(SWIG_AsVal_frag(TYPE));
%fragment(SWIG_From_frag(TYPE));
%enddef
%quaff_complex_names(std::complex<double>, std_complex)
%quaff_complex_names(std::complex<float>, std_complex_float)
