/* Names for interfaces that write their own conversions of numbers. */
#include <float.h>
#include <math.h>
#include <stdio.h>

#define SWIG_LONG_LONG_AVAILABLE
#define SWIG_isfinite(number) (fabs(number) <= DBL_MAX)
#define SWIG_MAXCASTRANK 2
#ifndef SWIG_snprintf
#define SWIG_snprintf snprintf
#endif

/* Rounds a number, if it is within the limits and differs from a whole one only by rounding errors. */
SWIGINTERN int SWIG_CanCastAsInteger(double *number, double least, double most) {
  double whole = round(*number);
  int is_whole = whole >= least && whole <= most && fabs(*number - whole) <= 8 * DBL_EPSILON * fabs(*number);
  if (is_whole) *number = whole;
  return is_whole;
}
