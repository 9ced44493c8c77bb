/* The common functions and constants of <math.h>. */
%module math
%{
#include <math.h>
%}

#define %quaff_unary_math(NAME) double NAME(double x);
#define %quaff_binary_math(NAME) double NAME(double x, double y);
#define %quaff_math_constant(NAME) %constant double NAME = NAME;

%foreach(%quaff_unary_math, acos, asin, atan, ceil, cos, cosh, exp, fabs, floor, log, log10, sin, sinh, sqrt, tan, tanh)
%foreach(%quaff_binary_math, atan2, fmod, pow)
%foreach(%quaff_math_constant, M_1_PI, M_2_PI, M_2_SQRTPI, M_E, M_LN10, M_LN2, M_LOG10E, M_LOG2E, M_PI, M_PI_2, M_PI_4, M_SQRT1_2, M_SQRT2)
