/* Typemaps for the types that cross by value: numbers, characters and enumerations. */

/* An input through a pointer or a reference. It may also be a wrapped pointer. */
%define %quaff_input(TYPE, AS, FRAGMENT, PATTERN, FLAGS)
%typemap(in, noblock=1, fragment=FRAGMENT) PATTERN (TYPE val, $*1_ltype temp, void *argp = 0, int quaff_lent$argnum = 0) {
  quaff_lent$argnum = SWIG_IsOK(%quaff_to_pointer($input, &argp, $descriptor, FLAGS));
  if (!quaff_lent$argnum) {
    %check_argument(AS($input, &val));
    temp = ($*1_ltype)val;
    argp = &temp;
  }
  $1 = ($1_ltype)argp;
}
%enddef

%define %quaff_in_and_out(TYPE, AS, FROM, FRAGMENT, PRECEDENCE, INDIRECTION, INPUT_FLAGS)
%quaff_input(TYPE, AS, FRAGMENT, TYPE INDIRECTION INPUT, INPUT_FLAGS)
%quaff_input(TYPE, AS, FRAGMENT, TYPE INDIRECTION INOUT, INPUT_FLAGS)
%typemap(in, numinputs=0) TYPE INDIRECTION OUTPUT ($*1_ltype temp = ($*1_ltype)0) "$1 = &temp;"
%typemap(argout, noblock=1, fragment=FRAGMENT) TYPE INDIRECTION OUTPUT { %append_output(FROM((TYPE)*$1)); }
/* What came as a pointer, null or not, goes back as that pointer. */
%typemap(argout, noblock=1, fragment=FRAGMENT) TYPE INDIRECTION INOUT (int quaff_lent$argnum = 0) {
  if (quaff_lent$argnum) {
    %append_output(%quaff_from_pointer((void *)$1, $descriptor, 0));
  } else {
    %append_output(FROM((TYPE)*$1));
  }
}
%typemap(typecheck, precedence=PRECEDENCE, fragment=FRAGMENT, noblock=1) TYPE INDIRECTION INPUT, TYPE INDIRECTION INOUT
  { $1 = SWIG_IsOK(AS($input, NULL)) || SWIG_IsOK(%quaff_to_pointer($input, NULL, $descriptor, INPUT_FLAGS)); }
%enddef

/* The typemaps that bring a value from the language. AS(object, TYPE *) converts or tests. */
#define %typemaps_asval(PRECEDENCE, AS, FRAGMENT, TYPE...) %quaff_inward(PRECEDENCE, AS, FRAGMENT, "", TYPE)
%define %quaff_inward(PRECEDENCE, AS, FRAGMENT, SLOT, TYPE...)
%typemap(in, noblock=1, fragment=FRAGMENT, slot=SLOT, holds="TYPE") TYPE (TYPE val) {
  %check_argument(AS($input, &val));
  $1 = ($1_ltype)val;
}
%typemap(in, noblock=1, fragment=FRAGMENT, slot=SLOT, holds="TYPE") const TYPE & (TYPE val, $*1_ltype temp) {
  %check_argument(AS($input, &val));
  temp = ($*1_ltype)val;
  $1 = &temp;
}
%typemap(varin, fragment=FRAGMENT) TYPE {
  TYPE quaff_value;
  %check_variable(AS($input, &quaff_value));
  $1 = ($1_ltype)quaff_value;
}
%typemap(typecheck, precedence=PRECEDENCE, fragment=FRAGMENT, noblock=1) TYPE, const TYPE & { $1 = SWIG_CheckState(AS($input, NULL)); }
#ifdef __cplusplus
%typemap(directorout, fragment=FRAGMENT) TYPE {
  TYPE quaff_value;
  %check_result(AS($input, &quaff_value));
  $result = ($1_ltype)quaff_value;
}
%typemap(directorout, fragment=FRAGMENT) const TYPE & {
  TYPE quaff_value;
  %check_result(AS($input, &quaff_value));
  $result = quaff_keep(__func__, ($*1_ltype)quaff_value);
}
#endif
%enddef

/* The typemaps that take a value to the language. FROM(TYPE) makes it there. */
%define %typemaps_from(FROM, FRAGMENT, TYPE...)
%typemap(out, fragment=FRAGMENT, noblock=1, holds="TYPE", direct="FROM((TYPE)$1)") TYPE { %set_output(FROM((TYPE)$1)); }
%typemap(out, fragment=FRAGMENT, noblock=1, direct="FROM((TYPE)$1)") const TYPE & { %set_output(FROM((TYPE)*$1)); }
%typemap(varout, fragment=FRAGMENT, noblock=1) TYPE, const TYPE & { %set_output(FROM((TYPE)$1)); }
%typemap(constcode, fragment=FRAGMENT, noblock=1) TYPE { %set_constant("$symname", FROM((TYPE)($value))); }
#ifdef __cplusplus
%typemap(throws, noblock=1, fragment=FRAGMENT) TYPE, const TYPE & { %raise(FROM((TYPE)$1), "$type", 0); }
%typemap(directorin, fragment=FRAGMENT, noblock=1) TYPE, const TYPE & { %set_overrider_input(FROM((TYPE)$1)); }
#endif
%enddef

/* INPUT, OUTPUT and INOUT. */
%define %quaff_indirect(TYPE, AS, FROM, FRAGMENT, PRECEDENCE, INPUT_FLAGS)
%quaff_in_and_out(TYPE, AS, FROM, FRAGMENT, PRECEDENCE, *, INPUT_FLAGS)
#ifdef __cplusplus
%quaff_in_and_out(TYPE, AS, FROM, FRAGMENT, PRECEDENCE, &, SWIG_POINTER_NO_NULL)
#endif
%enddef

/* Both ways. In some languages INPUT and its kin need no typemaps.i. */
#define %quaff_value(TYPE, AS, FROM, FRAGMENT, PRECEDENCE) %quaff_both_ways(TYPE, AS, FROM, FRAGMENT, PRECEDENCE, "")
%define %quaff_both_ways(TYPE, AS, FROM, FRAGMENT, PRECEDENCE, SLOT)
%quaff_inward(PRECEDENCE, AS, FRAGMENT, SLOT, TYPE)
%typemaps_from(FROM, FRAGMENT, TYPE)
#ifdef QUAFF_BUILT_IN_OUTPUTS
%quaff_indirect(TYPE, AS, FROM, FRAGMENT, PRECEDENCE, 0)
#endif
%enddef

#define %quaff_number_slot(TYPE, AS) %quaff_quote(QUAFF_NUMBER_SLOT(TYPE, AS))

/* A type whose conversions are SWIG_AsVal(TYPE) and SWIG_From(TYPE), which FRAGMENT defines. */
%define %quaff_number(TYPE, FRAGMENT, PRECEDENCE)
%fragment(SWIG_AsVal_frag(TYPE), "header", fragment=FRAGMENT) ""
%fragment(SWIG_From_frag(TYPE), "header", fragment=FRAGMENT) ""
%quaff_both_ways(TYPE, SWIG_AsVal(TYPE), SWIG_From(TYPE), FRAGMENT, PRECEDENCE, %quaff_number_slot(TYPE, SWIG_AsVal(TYPE)))
%enddef

%define %quaff_each_number(MACRO)
MACRO(bool, "quaff_numbers", SWIG_TYPECHECK_BOOL)
MACRO(signed char, "quaff_numbers", SWIG_TYPECHECK_INT8)
MACRO(unsigned char, "quaff_numbers", SWIG_TYPECHECK_UINT8)
MACRO(short, "quaff_numbers", SWIG_TYPECHECK_INT16)
MACRO(unsigned short, "quaff_numbers", SWIG_TYPECHECK_UINT16)
MACRO(int, "quaff_numbers", SWIG_TYPECHECK_INT32)
MACRO(unsigned int, "quaff_numbers", SWIG_TYPECHECK_UINT32)
MACRO(long, "quaff_numbers", SWIG_TYPECHECK_INT64)
MACRO(unsigned long, "quaff_numbers", SWIG_TYPECHECK_UINT64)
MACRO(long long, "quaff_numbers", SWIG_TYPECHECK_INT128)
MACRO(unsigned long long, "quaff_numbers", SWIG_TYPECHECK_UINT128)
MACRO(size_t, "quaff_numbers", SWIG_TYPECHECK_SIZE)
MACRO(ptrdiff_t, "quaff_numbers", SWIG_TYPECHECK_PTRDIFF)
MACRO(float, "quaff_numbers", SWIG_TYPECHECK_FLOAT)
MACRO(double, "quaff_numbers", SWIG_TYPECHECK_DOUBLE)
%enddef
%quaff_each_number(%quaff_number)
%quaff_number(char, "quaff_strings", SWIG_TYPECHECK_CHAR)

#ifdef __cplusplus
%apply size_t { std::size_t }
%apply const size_t & { const std::size_t & }
%apply ptrdiff_t { std::ptrdiff_t }
%apply const ptrdiff_t & { const std::ptrdiff_t & }
#else
/* In C, bool is a macro that the wrapper may not have. */
%quaff_value(_Bool, SWIG_AsVal_bool, SWIG_From_bool, "quaff_numbers", SWIG_TYPECHECK_BOOL)
%apply _Bool { bool }
#endif

/* Enumerations keep all their bits. */
%typemap(in, noblock=1, fragment="quaff_numbers", slot="QUAFF_ENUM_SLOT($1_ltype)", holds="long long") enum SWIGTYPE (long long val = 0) {
  %check_argument(Quaff_AsEnum($input, &val, sizeof $1));
  $1 = ($1_ltype)val;
}
%typemap(out, fragment="quaff_numbers", noblock=1, direct="QUAFF_FROM_ENUM(($1_ltype)$1)") enum SWIGTYPE { %set_output(QUAFF_FROM_ENUM($1)); }
%typemap(varin, fragment="quaff_numbers") enum SWIGTYPE {
  long long quaff_value = 0;
  %check_variable(Quaff_AsEnum($input, &quaff_value, sizeof $1));
  $1 = ($1_ltype)quaff_value;
}
%typemap(varout, fragment="quaff_numbers", noblock=1) enum SWIGTYPE, const enum SWIGTYPE & { %set_output(QUAFF_FROM_ENUM($1)); }
%typemap(constcode, fragment="quaff_numbers", noblock=1) enum SWIGTYPE { %set_constant("$symname", QUAFF_FROM_ENUM($value)); }
%typemap(typecheck, precedence=SWIG_TYPECHECK_INT32, fragment="quaff_numbers") enum SWIGTYPE, const enum SWIGTYPE &, enum SWIGTYPE && {
  long long value = 0;
  $1 = SWIG_CheckState(Quaff_AsEnum($input, &value, sizeof($1_basetype)));
}

#ifdef __cplusplus
%typemap(in, noblock=1, fragment="quaff_numbers") const enum SWIGTYPE & (long long val = 0, $*1_ltype temp),
                                                   enum SWIGTYPE && (long long val = 0, $*1_ltype temp) {
  %check_argument(Quaff_AsEnum($input, &val, sizeof temp));
  temp = ($*1_ltype)val;
  $1 = &temp;
}
%typemap(out, fragment="quaff_numbers", noblock=1) const enum SWIGTYPE &, enum SWIGTYPE && { %set_output(QUAFF_FROM_ENUM(*$1)); }
%typemap(throws, noblock=1, fragment="quaff_numbers") enum SWIGTYPE { %raise(QUAFF_FROM_ENUM($1), "$type", 0); }
%typemap(directorin, fragment="quaff_numbers", noblock=1) enum SWIGTYPE, const enum SWIGTYPE & { %set_overrider_input(QUAFF_FROM_ENUM($1)); }
%typemap(directorout, fragment="quaff_numbers") enum SWIGTYPE {
  long long quaff_value = 0;
  %check_result(Quaff_AsEnum($input, &quaff_value, sizeof $result));
  $result = ($1_ltype)quaff_value;
}
%typemap(directorout, fragment="quaff_numbers") const enum SWIGTYPE & {
  long long quaff_value = 0;
  %check_result(Quaff_AsEnum($input, &quaff_value, sizeof *$result));
  $result = quaff_keep(__func__, ($*1_ltype)quaff_value);
}
#endif
