/* C's complex types, as complex. */
%include <python/complex.swg>
%{
#include <complex.h>
%}
#ifndef __cplusplus
#define complex _Complex
#endif

%fragment("quaff_c_complex", "runtime", fragment="quaff_complex") %{
QUAFF_COMPLEX(c_complex, double _Complex, double, DBL_MAX)
QUAFF_COMPLEX(c_complex_float, float _Complex, float, FLT_MAX)
%}
%quaff_value(double _Complex, Quaff_As_c_complex, Quaff_From_c_complex, "quaff_c_complex", SWIG_TYPECHECK_CPLXDBL)
%quaff_value(float _Complex, Quaff_As_c_complex_float, Quaff_From_c_complex_float, "quaff_c_complex", SWIG_TYPECHECK_CPLXFLT)
