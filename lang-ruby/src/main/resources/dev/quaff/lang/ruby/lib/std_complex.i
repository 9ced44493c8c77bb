/* std::complex<double> and std::complex<float>, as Complex. */
%include <convertible.swg>
%{
#include <complex>
%}
%fragment("quaff_complex", "runtime", fragment="quaff_convert") %{
#include <complex>
namespace quaff {
namespace {
template <class Part> struct Convert<std::complex<Part>> {
  static int load(VALUE object, Held<std::complex<Part>> &out) {
    Held<Part> real, imaginary;
    bool is_complex = RB_TYPE_P(object, T_COMPLEX);
    int result = all_loaded({quaff::load(is_complex ? rb_complex_real(object) : object, real),
                             quaff::load(is_complex ? rb_complex_imag(object) : INT2FIX(0), imaginary)});
    if (result >= 0) out.emplace(real.take(), imaginary.take());
    return result;
  }
  static VALUE cast(const std::complex<Part> &value) { return rb_complex_raw(quaff::cast(value.real()), quaff::cast(value.imag())); }
};
}
}
%}
%fragment("quaff_complex");

namespace std {
template <class T> class complex;
}
%quaff_value_class(SWIG_TYPECHECK_CPLXDBL, "quaff_complex", std::complex<double>)
%quaff_value_class(SWIG_TYPECHECK_CPLXFLT, "quaff_complex", std::complex<float>)
