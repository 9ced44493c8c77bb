/* Typemaps for a smart pointer that alone owns its object. Passing one hands the object over. */
%define %quaff_owning_pointer(POINTER, TYPE...)
%typemap(in, noblock=1) POINTER< TYPE > (void *argp = 0) {
  %check_argument(SWIG_ConvertPtr($input, &argp, $descriptor(TYPE *), SWIG_POINTER_RELEASE));
  quaff::value($1).reset((TYPE *)argp);
}
%typemap(in, noblock=1) POINTER< TYPE > && (void *argp = 0, POINTER< TYPE > temp) {
  %check_argument(SWIG_ConvertPtr($input, &argp, $descriptor(TYPE *), SWIG_POINTER_RELEASE));
  temp.reset((TYPE *)argp);
  $1 = &temp;
}
%typemap(out, noblock=1) POINTER< TYPE > {
  $result = SWIG_NewPointerObj(quaff::value($1).release(), $descriptor(TYPE *), SWIG_POINTER_OWN);
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, equivalent="TYPE *", noblock=1) POINTER< TYPE >, POINTER< TYPE > && {
  $1 = SWIG_CheckState(SWIG_ConvertPtr($input, NULL, $descriptor(TYPE *), 0));
}
%typemap(directorin, noblock=1) POINTER< TYPE > { $input = SWIG_NewPointerObj($1.release(), $descriptor(TYPE *), SWIG_POINTER_OWN); }
%typemap(directorout) POINTER< TYPE > {
  void *address = 0;
  %check_result(SWIG_ConvertPtr($input, &address, $descriptor(TYPE *), SWIG_POINTER_RELEASE));
  quaff::value($result).reset((TYPE *)address);
}
%enddef
