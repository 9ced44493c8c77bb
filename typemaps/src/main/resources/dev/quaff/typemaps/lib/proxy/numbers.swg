/* Numbers and enumerations, by value and by constant reference. */

/* The checks that a conversion can have. */
#define %proxy_unchecked(TO, FROM, VALUE)
#define %proxy_checked(TO, FROM, VALUE) if (!%proxy_fits(TO, FROM, VALUE)) { QUAFF_OUT_OF_RANGE(#TO); }
#ifdef __cplusplus
#define %proxy_fits(TO, FROM, VALUE) quaff::fits< TO >(VALUE)
#else
#define %proxy_fits(TO, FROM, VALUE) ((FROM)(TO)VALUE == VALUE)
#endif

/* INWARD checks what goes to C, and OUTWARD what comes from it. */
%define %proxy_cast(TYPE, C, REFERENCE_C, INWARD, OUTWARD)
%typemap(in, noblock=1) TYPE { INWARD($1_ltype, C, $input) $1 = ($1_ltype)$input; }
%typemap(out, noblock=1) TYPE { OUTWARD(C, $1_ltype, $1) $result = (C)$1; }
%typemap(directorin, noblock=1) TYPE { OUTWARD(C, $1_ltype, $1) $input = (C)$1; }
%typemap(directorout, noblock=1) TYPE { INWARD($1_ltype, C, $input) $result = ($1_ltype)$input; }
%typemap(in, noblock=1) const TYPE & ($*1_ltype temp) {
  INWARD($*1_ltype, C, $input) temp = ($*1_ltype)$input;
  $1 = &temp;
}
%typemap(out, noblock=1) const TYPE & { OUTWARD(C, $*1_ltype, *$1) $result = (REFERENCE_C)*$1; }
%typemap(directorin, noblock=1) const TYPE & { OUTWARD(C, $*1_ltype, $1) $input = (REFERENCE_C)$1; }
%typemap(directorout, noblock=1) const TYPE & {
  static thread_local $*1_ltype quaff_kept;
  INWARD($*1_ltype, C, $input) quaff_kept = ($*1_ltype)$input;
  $result = &quaff_kept;
}
%enddef

%define %proxy_number(TYPE, C, PROXY, INWARD, OUTWARD)
%proxy_value(#C, PROXY, TYPE, const TYPE &)
%proxy_cast(TYPE, C, C, INWARD, OUTWARD)
%enddef

%define %proxy_boolean(C, PROXY)
%proxy_number(bool, C, PROXY, %proxy_unchecked, %proxy_unchecked)
%typemap(out) bool "$result = $1 ? 1 : 0;"
%typemap(directorin) bool "$input = $1 ? 1 : 0;"
%enddef

/* The INPUT of typemaps.i. */
%define %proxy_input_number(TYPE)
%apply const TYPE & { TYPE *INPUT, TYPE &INPUT };
%typemap(typecheck) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT ""
%typemap(directorin, noblock=1) TYPE *INPUT {
  if (!$1) QUAFF_NULL_REFERENCE("$1_name");
  $typemap(directorin, TYPE, 1=*$1)
}
%enddef

%proxy_cast(enum SWIGTYPE, $enumcarrier, $*enumcarrier, %proxy_unchecked, %proxy_unchecked)

%proxy_value("void", "void", void)
%typemap(out) void ""

%typemap(throws) int, long, short, unsigned int, unsigned long, unsigned short {
  char message[256];
  snprintf(message, sizeof message, "C++ $1_type exception thrown, value: %lld", (long long)$1);
  SWIG_exception_fail(SWIG_RuntimeError, message);
}
