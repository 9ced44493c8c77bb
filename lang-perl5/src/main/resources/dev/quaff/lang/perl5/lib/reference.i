/* REFERENCE, for pointers and references to numbers: the argument is a reference to a Perl scalar, which the function
   reads and writes.

     %apply int *REFERENCE { int *total }; */
%fragment("quaff_reference", "runtime") %{
/* The scalar that a value refers to, if it can be written; or else null. */
SWIGINTERN SV *Quaff_Referent(SV *value) {
  if (!SvROK(value) || SvTYPE(SvRV(value)) >= SVt_PVAV || SvREADONLY(SvRV(value)) || SvOBJECT(SvRV(value))) return NULL;
  SvGETMAGIC(SvRV(value));
  return SvRV(value);
}
%}

%define %quaff_reference(TYPE, WRITTEN, PRECEDENCE, PATTERN)
%typemap(in, noblock=1, fragment="quaff_reference") PATTERN (SV *scalar, TYPE temp) {
  scalar = Quaff_Referent($input);
  %check_argument(scalar ? SWIG_AsVal(TYPE)(scalar, &temp) : SWIG_TypeError);
  $1 = ($1_ltype)&temp;
}
%typemap(argout, noblock=1) PATTERN { sv_setsv_mg(SvRV($input), SWIG_From(WRITTEN)(*(TYPE *)$1)); }
%typemap(typecheck, precedence=PRECEDENCE, fragment="quaff_reference") PATTERN {
  SV *scalar = Quaff_Referent($input);
  $1 = scalar ? SWIG_CheckState(SWIG_AsVal(TYPE)(scalar, NULL)) : 0;
}
%enddef

%define %quaff_references_as(TYPE, WRITTEN, PRECEDENCE)
%quaff_reference(TYPE, WRITTEN, PRECEDENCE, TYPE *REFERENCE)
#ifdef __cplusplus
%quaff_reference(TYPE, WRITTEN, PRECEDENCE, TYPE &REFERENCE)
#endif
%enddef
#define %quaff_references(TYPE, FRAGMENT, PRECEDENCE) %quaff_references_as(TYPE, TYPE, PRECEDENCE)
%quaff_each_number(%quaff_references)

/* The scalar stays a number, so false is 0 and not the empty string. */
%quaff_references_as(bool, int, SWIG_TYPECHECK_BOOL)
