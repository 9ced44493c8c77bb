/* The default typemaps: objects, and pointers and references to anything. SlotPlanner explains the
   attributes slot, holds, direct and exact. */
#define %quaff_pointer_slot(ARGUMENTS...) slot=%quaff_quote(QUAFF_POINTER_SLOT(ARGUMENTS))

/* Pointers and arrays. The language's null is the null pointer. */
%typemap(in, noblock=1, %quaff_pointer_slot($descriptor, $disown), holds="pointer") SWIGTYPE * (void *argp = 0), SWIGTYPE [] (void *argp = 0) {
  %check_argument(%quaff_to_pointer($input, &argp, $descriptor, $disown));
  $1 = ($1_ltype)argp;
}
%typemap(in, noblock=1) SWIGTYPE *DISOWN (void *argp = 0) {
  %check_argument(%quaff_to_pointer($input, &argp, $descriptor, SWIG_POINTER_DISOWN));
  $1 = ($1_ltype)argp;
}
%typemap(in, noblock=1) SWIGTYPE *const & (void *argp = 0, $*1_ltype temp) {
  %check_argument(%quaff_to_pointer($input, &argp, $*descriptor, $disown));
  temp = ($*1_ltype)argp;
  $1 = ($1_ltype)&temp;
}
%typemap(in, noblock=1, %quaff_pointer_slot(NULL, $disown), holds="pointer") void * (void *argp = 0) {
  %check_argument(%quaff_to_pointer($input, &argp, NULL, $disown));
  $1 = ($1_ltype)argp;
}
%typemap(in, noblock=1) void *const & (void *argp = 0, $*1_ltype temp) {
  %check_argument(%quaff_to_pointer($input, &argp, NULL, $disown));
  temp = ($*1_ltype)argp;
  $1 = ($1_ltype)&temp;
}
%typemap(out, noblock=1, direct="quaff::wrap((void *)($1_ltype)$1, $descriptor, $owner)", exact="quaff::wrap($1, $descriptor, $owner)") SWIGTYPE *, SWIGTYPE []
  { %set_output(%quaff_from_pointer((void *)$1, $descriptor, $owner)); }
%typemap(out, noblock=1, direct="quaff::wrap((void *)($1_ltype)quaff::address($1), $descriptor, $owner)") SWIGTYPE &, SWIGTYPE &&
  { %set_output(%quaff_from_pointer((void *)$1, $descriptor, $owner)); }
%typemap(out, noblock=1) SWIGTYPE *const & { %set_output(%quaff_from_pointer((void *)*$1, $*descriptor, $owner)); }
%typemap(out) SWIGTYPE *DYNAMIC, SWIGTYPE &DYNAMIC {
  void *address = (void *)$1;
  swig_type_info *actual = address ? SWIG_TypeDynamicCast($descriptor, &address) : NULL;
  %set_output(%quaff_from_pointer(address, actual, $owner));
}
%typemap(freearg) SWIGTYPE *, SWIGTYPE [], SWIGTYPE & ""
%typemap(varin) SWIGTYPE * {
  void *argp = 0;
  %check_variable(%quaff_to_pointer($input, &argp, $descriptor, SWIG_POINTER_DISOWN));
  $1 = ($1_ltype)argp;
}
%typemap(varin) void * {
  void *argp = 0;
  %check_variable(%quaff_to_pointer($input, &argp, NULL, SWIG_POINTER_DISOWN));
  $1 = ($1_ltype)argp;
}
%typemap(varin, readonly=1) SWIGTYPE [] ""
%typemap(varout, noblock=1) SWIGTYPE *, SWIGTYPE [] { %set_output(%quaff_from_pointer((void *)$1, $descriptor, 0)); }
%typemap(constcode, noblock=1) SWIGTYPE *, SWIGTYPE [] { %set_constant("$symname", %quaff_from_pointer((void *)($value), $descriptor, 0)); }
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, noblock=1) SWIGTYPE *, SWIGTYPE [] { $1 = SWIG_CheckState(%quaff_to_pointer($input, NULL, $descriptor, 0)); }
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, noblock=1) SWIGTYPE *const & { $1 = SWIG_CheckState(%quaff_to_pointer($input, NULL, $*descriptor, 0)); }
%typemap(typecheck, precedence=SWIG_TYPECHECK_VOIDPTR, noblock=1) void *, void *const & { $1 = SWIG_CheckState(%quaff_to_pointer($input, NULL, NULL, 0)); }

/* Function pointers. */
%typemap(in, noblock=1) SWIGTYPE (*)(ANY) (void *argp = 0) {
  %check_argument(SWIG_ConvertFunctionPtr($input, &argp, $descriptor));
  $1 = ($1_ltype)argp;
}
%typemap(in) SWIGTYPE (*const)(ANY) = SWIGTYPE (*)(ANY);
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE (*)(ANY) "$1 = SWIG_CheckState(SWIG_ConvertFunctionPtr($input, NULL, $descriptor));"

#ifndef __cplusplus

/* A struct may have const members, so it is copied as bytes. */
%typemap(in, noblock=1) SWIGTYPE (void *argp = 0) {
  %check_argument(%quaff_to_pointer($input, &argp, $&descriptor, SWIG_POINTER_NO_NULL));
  memcpy((void *)&$1, argp, sizeof $1);
}
%typemap(out, noblock=1) SWIGTYPE { %set_output(Quaff_FromBytewiseCopy(&$1, sizeof $1, $&descriptor)); }
%typemap(varin) SWIGTYPE {
  void *argp = 0;
  %check_variable(%quaff_to_pointer($input, &argp, $&descriptor, SWIG_POINTER_NO_NULL));
  memmove((void *)&$1, argp, sizeof $1);
}
%typemap(varin) SWIGTYPE [ANY] {
  void *argp = 0;
  %check_variable(%quaff_to_pointer($input, &argp, $descriptor, SWIG_POINTER_NO_NULL));
  memmove((void *)$1, argp, sizeof $1);
}
%typemap(varout, noblock=1) SWIGTYPE { %set_output(%quaff_from_pointer((void *)&$1, $&descriptor, 0)); }
%typemap(constcode) SWIGTYPE {
  $1_type value = $value;
  %set_constant("$symname", Quaff_FromBytewiseCopy(&value, sizeof value, $&descriptor));
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, noblock=1) SWIGTYPE { $1 = SWIG_CheckState(%quaff_to_pointer($input, NULL, $&descriptor, SWIG_POINTER_NO_NULL)); }

#else

/* Objects by value and by reference. */
%typemap(in, noblock=1, %quaff_pointer_slot($&descriptor, SWIG_POINTER_NO_NULL), holds="object") SWIGTYPE (void *argp = 0) {
  %check_argument(Quaff_ConvertValue($input, &argp, $&descriptor, $temporaries));
  quaff::assign($1, *($&1_ltype)argp);
}
%typemap(in, noblock=1, %quaff_pointer_slot($descriptor, SWIG_POINTER_NO_NULL), holds="pointer") const SWIGTYPE & (void *argp = 0) {
  %check_argument(Quaff_ConvertValue($input, &argp, $descriptor, $temporaries));
  $1 = ($1_ltype)argp;
}
%typemap(in, noblock=1, %quaff_pointer_slot($descriptor, SWIG_POINTER_NO_NULL), holds="pointer") SWIGTYPE & (void *argp = 0) {
  %check_argument(%quaff_to_pointer($input, &argp, $descriptor, SWIG_POINTER_NO_NULL));
  $1 = ($1_ltype)argp;
}
/* The function may move from the object, so the caller gives it up. */
%typemap(in, noblock=1, cleanup="quaff::destroy(($1_ltype)argp);") SWIGTYPE && (void *argp = 0) {
  {
    void *released = 0;
    %check_argument(%quaff_to_pointer($input, &released, $descriptor, SWIG_POINTER_RELEASE | SWIG_POINTER_NO_NULL));
    $1 = ($1_ltype)(argp = released);
  }
}
%typemap(out, noblock=1, direct="quaff::wrap_new< $1_ltype >(new auto($1), $&descriptor)") SWIGTYPE { %set_output(%quaff_from_value(quaff::pass($1), $&descriptor)); }
%typemap(varin) SWIGTYPE {
  void *argp = 0;
  %check_variable(Quaff_ConvertValue($input, &argp, $&descriptor, $temporaries));
  quaff::assign($1, *($&1_ltype)argp);
}
%typemap(varin) SWIGTYPE &, SWIGTYPE && {
  void *argp = 0;
  %check_variable(%quaff_to_pointer($input, &argp, $descriptor, SWIG_POINTER_NO_NULL));
  quaff::assign($1, *($1_ltype)argp);
}
%typemap(varin) SWIGTYPE [ANY] {
  void *argp = 0;
  %check_variable(%quaff_to_pointer($input, &argp, $descriptor, SWIG_POINTER_NO_NULL));
  quaff::assign($1, ($1_ltype)argp);
}
%typemap(varout, noblock=1) SWIGTYPE { %set_output(%quaff_from_pointer((void *)quaff::address($1), $&descriptor, 0)); }
%typemap(varout, noblock=1) SWIGTYPE &, SWIGTYPE && { %set_output(%quaff_from_pointer((void *)quaff::address($1), $descriptor, 0)); }
%typemap(constcode, noblock=1) SWIGTYPE { %set_constant("$symname", %quaff_from_value(quaff::Identity< $1_ltype >($value), $&descriptor)); }
%typemap(constcode, noblock=1) SWIGTYPE & { %set_constant("$symname", %quaff_from_pointer((void *)quaff::address($value), $descriptor, 0)); }
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE "$1 = SWIG_CheckState(Quaff_ConvertValue($input, NULL, $&descriptor, $temporaries));"
%typecheck(SWIG_TYPECHECK_POINTER) const SWIGTYPE & "$1 = SWIG_CheckState(Quaff_ConvertValue($input, NULL, $descriptor, $temporaries));"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, noblock=1) SWIGTYPE &, SWIGTYPE && { $1 = SWIG_CheckState(%quaff_to_pointer($input, NULL, $descriptor, SWIG_POINTER_NO_NULL)); }

%typemap(in, warning=SWIGWARN_TYPEMAP_INITIALIZER_LIST_MSG) std::initializer_list, const std::initializer_list & {
  SWIG_exception_fail(SWIG_TypeError, "in method '$symname', no value can be made for a std::initializer_list");
}
%typemap(in, noblock=1) std::nullptr_t {
  %check_argument(%quaff_is_null($input) ? SWIG_OK : SWIG_TypeError);
  $1 = nullptr;
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, noblock=1) std::nullptr_t { $1 = %quaff_is_null($input); }

/* Pointers to members. */
%typemap(in, noblock=1) SWIGTYPE (CLASS::*) {
  %check_argument(%quaff_to_packed($input, &$1, sizeof $1, $descriptor));
}
%typemap(out, noblock=1) SWIGTYPE (CLASS::*) { %set_output(%quaff_from_packed(&$1, sizeof $1, $descriptor)); }
%typemap(varin, noblock=1) SWIGTYPE (CLASS::*) {
  %check_variable(%quaff_to_packed($input, (void *)&$1, sizeof $1, $descriptor));
}
%typemap(varout, noblock=1) SWIGTYPE (CLASS::*) { %set_output(%quaff_from_packed((const void *)&$1, sizeof $1, $descriptor)); }
%typemap(constcode) SWIGTYPE (CLASS::*) {
  quaff::Identity< $1_ltype > member = $value;
  %set_constant("$symname", %quaff_from_packed(&member, sizeof member, $descriptor));
}
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE (CLASS::*) {
  quaff::Identity< $1_ltype > member;
  $1 = SWIG_CheckState(%quaff_to_packed($input, &member, sizeof member, $descriptor));
}

/* Exceptions that a function declares. */
%typemap(throws, noblock=1) SWIGTYPE { %raise(QUAFF_FROM_COPY($1, $&descriptor), "$type", 0); }
%typemap(throws, noblock=1) SWIGTYPE &, SWIGTYPE && { %raise(QUAFF_FROM_COPY($1, $descriptor), "$type", 0); }
%typemap(throws, noblock=1) SWIGTYPE *, SWIGTYPE [] { %raise(%quaff_from_pointer((void *)$1, $descriptor, 0), "$type", 0); }
%typemap(throws) (...) "SWIG_exception_fail(SWIG_RuntimeError, \"unknown exception\");"

/* Directors. */
%typemap(directorin, noblock=1) SWIGTYPE { %set_overrider_input(%quaff_from_value(quaff::pass($1), $&descriptor)); }
%typemap(directorin, noblock=1) SWIGTYPE *, SWIGTYPE [] { %set_overrider_input(%quaff_from_pointer((void *)$1, $descriptor, 0)); }
%typemap(directorin, noblock=1) SWIGTYPE &, SWIGTYPE && { %set_overrider_input(%quaff_from_pointer((void *)quaff::address($1), $descriptor, 0)); }
%typemap(directorin, noblock=1) SWIGTYPE *const & { %set_overrider_input(%quaff_from_pointer((void *)$1, $*descriptor, 0)); }
%typemap(directorin, noblock=1) SWIGTYPE (CLASS::*) { %set_overrider_input(%quaff_from_packed(&$1, sizeof $1, $descriptor)); }
%typemap(directorout) SWIGTYPE {
  void *address = 0;
  %check_result(%quaff_to_pointer($input, &address, $&descriptor, SWIG_POINTER_NO_NULL));
  quaff::assign($result, *($&1_ltype)address);
}
%define %quaff_director_pointer(PATTERN, DESCRIPTOR, FLAGS, RESULT)
%typemap(directorout) PATTERN {
  void *address = 0;
  %check_result(%quaff_to_pointer($input, &address, DESCRIPTOR, FLAGS));
  quaff_keep_object($input);
  $result = RESULT;
}
%enddef
%quaff_director_pointer(SWIGTYPE *, $descriptor, $disown, ($1_ltype)address)
%quaff_director_pointer(void *, NULL, $disown, ($1_ltype)address)
%quaff_director_pointer(SWIGTYPE &, $descriptor, SWIG_POINTER_NO_NULL, ($1_ltype)address)
%quaff_director_pointer(SWIGTYPE &&, $descriptor, SWIG_POINTER_NO_NULL, ($1_ltype)address)
%quaff_director_pointer(SWIGTYPE *const &, $*descriptor, 0, quaff_keep(__func__, ($*1_ltype)address))

#endif
