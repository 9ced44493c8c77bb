/* A Time, or a number of seconds, for a struct timeval or a time_t. A result is a Time. */
%{
#include <sys/time.h>
%}
%fragment("quaff_timeval", "header") %{
SWIGINTERN int Quaff_AsTimeval(VALUE value, struct timeval *out) {
  if (!NIL_P(value) && !RTEST(rb_obj_is_kind_of(value, rb_cTime)) && !RTEST(rb_obj_is_kind_of(value, rb_cNumeric))) return SWIG_TypeError;
  if (out && NIL_P(value)) memset(out, 0, sizeof *out);
  if (out && !NIL_P(value)) *out = rb_time_timeval(value);
  return SWIG_OK;
}
%}

%typemap(in, noblock=1, fragment="quaff_timeval") struct timeval { %check_argument(Quaff_AsTimeval($input, &$1)); }
%typemap(in, noblock=1, fragment="quaff_timeval") time_t (struct timeval temp) {
  %check_argument(Quaff_AsTimeval($input, &temp));
  $1 = temp.tv_sec;
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, fragment="quaff_timeval") struct timeval, time_t
  "$1 = SWIG_IsOK(Quaff_AsTimeval($input, NULL));"
%typemap(out) struct timeval "$result = rb_time_new($1.tv_sec, $1.tv_usec);"
%typemap(out) time_t "$result = rb_time_new($1, 0);"
