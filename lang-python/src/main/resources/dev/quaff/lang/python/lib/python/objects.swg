/* The default typemaps: objects, and pointers and references to anything. */

/* Pointers and arrays. None is the null pointer. */
%typemap(in, noblock=1) SWIGTYPE * (void *argp = 0), SWIGTYPE [] (void *argp = 0) {
  %check_argument(SWIG_ConvertPtr($input, &argp, $descriptor, $disown));
  $1 = ($1_ltype)argp;
}
%typemap(in, noblock=1) SWIGTYPE *DISOWN (void *argp = 0) {
  %check_argument(SWIG_ConvertPtr($input, &argp, $descriptor, SWIG_POINTER_DISOWN));
  $1 = ($1_ltype)argp;
}
%typemap(in, noblock=1) SWIGTYPE *const & (void *argp = 0, $*1_ltype temp) {
  %check_argument(SWIG_ConvertPtr($input, &argp, $*descriptor, $disown));
  temp = ($*1_ltype)argp;
  $1 = ($1_ltype)&temp;
}
%typemap(in, noblock=1) void * (void *argp = 0) {
  %check_argument(SWIG_ConvertPtr($input, &argp, NULL, $disown));
  $1 = ($1_ltype)argp;
}
%typemap(out) SWIGTYPE *, SWIGTYPE [], SWIGTYPE &, SWIGTYPE && "$result = SWIG_NewPointerObj((void *)$1, $descriptor, $owner);"
%typemap(out) SWIGTYPE *const & "$result = SWIG_NewPointerObj((void *)*$1, $*descriptor, $owner);"
%typemap(out) SWIGTYPE *DYNAMIC, SWIGTYPE &DYNAMIC {
  void *address = (void *)$1;
  swig_type_info *actual = address ? SWIG_TypeDynamicCast($descriptor, &address) : NULL;
  $result = SWIG_NewPointerObj(address, actual, $owner);
}
%typemap(out) void "$result = SWIG_Py_Void();"
%typemap(freearg) SWIGTYPE *, SWIGTYPE [], SWIGTYPE & ""
%typemap(varin) SWIGTYPE * {
  void *argp = 0;
  %check_variable(SWIG_ConvertPtr($input, &argp, $descriptor, SWIG_POINTER_DISOWN));
  $1 = ($1_ltype)argp;
}
%typemap(varin) void * {
  void *argp = 0;
  %check_variable(SWIG_ConvertPtr($input, &argp, NULL, SWIG_POINTER_DISOWN));
  $1 = ($1_ltype)argp;
}
%typemap(varin, readonly=1) SWIGTYPE [] ""
%typemap(varout) SWIGTYPE *, SWIGTYPE [] "$result = SWIG_NewPointerObj((void *)$1, $descriptor, 0);"
%typemap(constcode) SWIGTYPE *, SWIGTYPE [] "SWIG_Python_SetConstant(d, \"$symname\", SWIG_NewPointerObj((void *)($value), $descriptor, 0));"
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE *, SWIGTYPE [] "$1 = SWIG_CheckState(SWIG_ConvertPtr($input, NULL, $descriptor, 0));"
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE *const & "$1 = SWIG_CheckState(SWIG_ConvertPtr($input, NULL, $*descriptor, 0));"
%typecheck(SWIG_TYPECHECK_VOIDPTR) void * "$1 = SWIG_CheckState(SWIG_ConvertPtr($input, NULL, NULL, 0));"

/* Function pointers. */
%typemap(in, noblock=1) SWIGTYPE (*)(ANY) (void *argp = 0) {
  %check_argument(SWIG_ConvertFunctionPtr($input, &argp, $descriptor));
  $1 = ($1_ltype)argp;
}
%typemap(in) SWIGTYPE (*const)(ANY) = SWIGTYPE (*)(ANY);
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE (*)(ANY) "$1 = SWIG_CheckState(SWIG_ConvertFunctionPtr($input, NULL, $descriptor));"

/* Python objects pass as they are. */
%typemap(in) PyObject * "$1 = $input;"
%typemap(in, numinputs=0) PyObject **PYTHON_SELF "$1 = &self;"
%typemap(out) PyObject * "$result = $1;"
%typemap(varin) PyObject * "Py_INCREF($input);\n$1 = $input;"
%typemap(varout) PyObject * "$result = Quaff_NewRef($1 ? $1 : Py_None);"
%typemap(constcode) PyObject * "SWIG_Python_SetConstant(d, \"$symname\", $value);"
%typecheck(SWIG_TYPECHECK_SWIGOBJECT) PyObject * "$1 = 1;"

#ifndef __cplusplus

/* A struct may have const members, so it is copied as bytes. */
%typemap(in, noblock=1) SWIGTYPE (void *argp = 0) {
  %check_argument(SWIG_ConvertPtr($input, &argp, $&descriptor, SWIG_POINTER_NO_NULL));
  memcpy((void *)&$1, argp, sizeof $1);
}
%typemap(out) SWIGTYPE "$result = Quaff_FromBytewiseCopy(&$1, sizeof $1, $&descriptor);"
%typemap(varin) SWIGTYPE {
  void *argp = 0;
  %check_variable(SWIG_ConvertPtr($input, &argp, $&descriptor, SWIG_POINTER_NO_NULL));
  memmove((void *)&$1, argp, sizeof $1);
}
%typemap(varin) SWIGTYPE [ANY] {
  void *argp = 0;
  %check_variable(SWIG_ConvertPtr($input, &argp, $descriptor, SWIG_POINTER_NO_NULL));
  memmove((void *)$1, argp, sizeof $1);
}
%typemap(varout) SWIGTYPE "$result = SWIG_NewPointerObj((void *)&$1, $&descriptor, 0);"
%typemap(constcode) SWIGTYPE {
  $1_type value = $value;
  SWIG_Python_SetConstant(d, "$symname", Quaff_FromBytewiseCopy(&value, sizeof value, $&descriptor));
}
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE "$1 = SWIG_CheckState(SWIG_ConvertPtr($input, NULL, $&descriptor, SWIG_POINTER_NO_NULL));"

#else

/* Objects by value and by reference. */
%typemap(in, noblock=1) SWIGTYPE (void *argp = 0) {
  %check_argument(Quaff_ConvertValue($input, &argp, $&descriptor, $temporaries));
  quaff::assign($1, *($&1_ltype)argp);
}
%typemap(in, noblock=1) const SWIGTYPE & (void *argp = 0) {
  %check_argument(Quaff_ConvertValue($input, &argp, $descriptor, $temporaries));
  $1 = ($1_ltype)argp;
}
%typemap(in, noblock=1) SWIGTYPE & (void *argp = 0) {
  %check_argument(SWIG_ConvertPtr($input, &argp, $descriptor, SWIG_POINTER_NO_NULL));
  $1 = ($1_ltype)argp;
}
/* The function may move from the object, so Python gives it up. */
%typemap(in, noblock=1, cleanup="quaff::destroy(($1_ltype)argp);") SWIGTYPE && (void *argp = 0) {
  {
    void *released = 0;
    %check_argument(SWIG_ConvertPtr($input, &released, $descriptor, SWIG_POINTER_RELEASE | SWIG_POINTER_NO_NULL));
    $1 = ($1_ltype)(argp = released);
  }
}
%typemap(out) SWIGTYPE "$result = quaff::from_value(quaff::pass($1), $&descriptor);"
%typemap(varin) SWIGTYPE {
  void *argp = 0;
  %check_variable(Quaff_ConvertValue($input, &argp, $&descriptor, $temporaries));
  quaff::assign($1, *($&1_ltype)argp);
}
%typemap(varin) SWIGTYPE &, SWIGTYPE && {
  void *argp = 0;
  %check_variable(SWIG_ConvertPtr($input, &argp, $descriptor, SWIG_POINTER_NO_NULL));
  quaff::assign($1, *($1_ltype)argp);
}
%typemap(varin) SWIGTYPE [ANY] {
  void *argp = 0;
  %check_variable(SWIG_ConvertPtr($input, &argp, $descriptor, SWIG_POINTER_NO_NULL));
  quaff::assign($1, ($1_ltype)argp);
}
%typemap(varout) SWIGTYPE "$result = SWIG_NewPointerObj((void *)quaff::address($1), $&descriptor, 0);"
%typemap(varout) SWIGTYPE &, SWIGTYPE && "$result = SWIG_NewPointerObj((void *)quaff::address($1), $descriptor, 0);"
%typemap(constcode) SWIGTYPE "SWIG_Python_SetConstant(d, \"$symname\", quaff::from_value(quaff::Identity< $1_ltype >($value), $&descriptor));"
%typemap(constcode) SWIGTYPE & "SWIG_Python_SetConstant(d, \"$symname\", SWIG_NewPointerObj((void *)quaff::address($value), $descriptor, 0));"
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE "$1 = SWIG_CheckState(Quaff_ConvertValue($input, NULL, $&descriptor, $temporaries));"
%typecheck(SWIG_TYPECHECK_POINTER) const SWIGTYPE & "$1 = SWIG_CheckState(Quaff_ConvertValue($input, NULL, $descriptor, $temporaries));"
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE &, SWIGTYPE && "$1 = SWIG_CheckState(SWIG_ConvertPtr($input, NULL, $descriptor, SWIG_POINTER_NO_NULL));"

%typemap(in, warning=SWIGWARN_TYPEMAP_INITIALIZER_LIST_MSG) std::initializer_list, const std::initializer_list & {
  SWIG_exception_fail(SWIG_TypeError, "in method '$symname', no value can be made for a std::initializer_list");
}
%typemap(in) std::nullptr_t "if ($input != Py_None) QUAFF_CHECK(SWIG_TypeError, \"$symname\", $argnum, \"$1_type\");\n$1 = nullptr;"
%typecheck(SWIG_TYPECHECK_POINTER) std::nullptr_t "$1 = $input == Py_None;"

/* Pointers to members. */
%typemap(in, noblock=1) SWIGTYPE (CLASS::*) {
  %check_argument(SWIG_ConvertPacked($input, &$1, sizeof $1, $descriptor));
}
%typemap(out) SWIGTYPE (CLASS::*) "$result = SWIG_NewPackedObj(&$1, sizeof $1, $descriptor);"
%typemap(varin, noblock=1) SWIGTYPE (CLASS::*) {
  %check_variable(SWIG_ConvertPacked($input, (void *)&$1, sizeof $1, $descriptor));
}
%typemap(varout) SWIGTYPE (CLASS::*) "$result = SWIG_NewPackedObj((const void *)&$1, sizeof $1, $descriptor);"
%typemap(constcode) SWIGTYPE (CLASS::*) {
  quaff::Identity< $1_ltype > member = $value;
  SWIG_Python_SetConstant(d, "$symname", SWIG_NewPackedObj(&member, sizeof member, $descriptor));
}
%typecheck(SWIG_TYPECHECK_POINTER) SWIGTYPE (CLASS::*) {
  quaff::Identity< $1_ltype > member;
  $1 = SWIG_CheckState(SWIG_ConvertPacked($input, &member, sizeof member, $descriptor));
}

/* Exceptions that a function declares. */
%typemap(throws, noblock=1) SWIGTYPE { %raise(QUAFF_FROM_COPY($1, $&descriptor), "$type", 0); }
%typemap(throws, noblock=1) SWIGTYPE &, SWIGTYPE && { %raise(QUAFF_FROM_COPY($1, $descriptor), "$type", 0); }
%typemap(throws, noblock=1) SWIGTYPE *, SWIGTYPE [] { %raise(SWIG_NewPointerObj((void *)$1, $descriptor, 0), "$type", 0); }
%typemap(throws) (...) "SWIG_exception_fail(SWIG_RuntimeError, \"unknown exception\");"

/* Directors. */
%typemap(directorin) SWIGTYPE "$input = quaff::from_value(quaff::pass($1), $&descriptor);"
%typemap(directorin) SWIGTYPE *, SWIGTYPE [] "$input = SWIG_NewPointerObj((void *)$1, $descriptor, 0);"
%typemap(directorin) SWIGTYPE &, SWIGTYPE && "$input = SWIG_NewPointerObj((void *)quaff::address($1), $descriptor, 0);"
%typemap(directorin) SWIGTYPE *const & "$input = SWIG_NewPointerObj((void *)$1, $*descriptor, 0);"
%typemap(directorin) SWIGTYPE (CLASS::*) "$input = SWIG_NewPackedObj(&$1, sizeof $1, $descriptor);"
%typemap(directorin) PyObject * "$input = Quaff_NewRef($1 ? $1 : Py_None);"
%typemap(directorout) PyObject * "$result = Quaff_NewRef($input);"
%typemap(directorout) SWIGTYPE {
  void *address = 0;
  %check_result(SWIG_ConvertPtr($input, &address, $&descriptor, SWIG_POINTER_NO_NULL));
  quaff::assign($result, *($&1_ltype)address);
}
%define %quaff_director_pointer(PATTERN, DESCRIPTOR, FLAGS, RESULT)
%typemap(directorout) PATTERN {
  void *address = 0;
  %check_result(SWIG_ConvertPtr($input, &address, DESCRIPTOR, FLAGS));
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

/* A smart pointer that converts from a plain one, and that Python holds by a copy of its own. */
%define %extend_smart_pointer(type...)
%implicitconv type;
%feature("dereferences") type;
%typemap(out, keepalive=0) const type & "$result = SWIG_NewPointerObj(new $*1_ltype(*$1), $descriptor, SWIG_POINTER_OWN);"
%enddef
