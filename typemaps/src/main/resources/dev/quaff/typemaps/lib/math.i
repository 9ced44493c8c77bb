/* The common functions and constants of <math.h>. */
%module math
%{
#include <math.h>
%}

#define %quaff_unary_math(NAME) double NAME(double x);
#define %quaff_binary_math(NAME) double NAME(double x, double y);

%foreach(%quaff_unary_math, acos, asin, atan, ceil, cos, cosh, exp, fabs, floor, log, log10, sin, sinh, sqrt, tan, tanh)
%foreach(%quaff_binary_math, fmod, pow)
double atan2(double y, double x);

%constant double M_E = 2.718281828459045;
%constant double M_LOG2E = 1.4426950408889634;
%constant double M_LOG10E = 0.4342944819032518;
%constant double M_LN2 = 0.6931471805599453;
%constant double M_LN10 = 2.302585092994046;
%constant double M_PI = 3.141592653589793;
%constant double M_PI_2 = 1.5707963267948966;
%constant double M_PI_4 = 0.7853981633974483;
%constant double M_1_PI = 0.3183098861837907;
%constant double M_2_PI = 0.6366197723675814;
%constant double M_2_SQRTPI = 1.1283791670955126;
%constant double M_SQRT2 = 1.4142135623730951;
%constant double M_SQRT1_2 = 0.7071067811865476;
