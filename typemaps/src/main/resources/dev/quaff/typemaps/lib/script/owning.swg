/* Typemaps for a smart pointer that alone owns its object. Passing one hands the object over. */
%fragment("quaff_borrowed", "runtime") %{
namespace quaff {
template <class Pointer> struct Borrowed {
  Pointer pointer;
  ~Borrowed() { (void)pointer.release(); }
};
}
%}

%define %quaff_owning_pointer(POINTER, TYPE...)
%typemap(in, noblock=1) POINTER< TYPE > (void *argp = 0) {
  %check_argument(%quaff_to_pointer($input, &argp, $descriptor(TYPE *), SWIG_POINTER_RELEASE));
  quaff::value($1).reset((TYPE *)argp);
}
%typemap(in, noblock=1) POINTER< TYPE > && (void *argp = 0, POINTER< TYPE > temp), POINTER< TYPE > & (void *argp = 0, POINTER< TYPE > temp) {
  %check_argument(%quaff_to_pointer($input, &argp, $descriptor(TYPE *), SWIG_POINTER_RELEASE));
  temp.reset((TYPE *)argp);
  $1 = &temp;
}
/* A const one only borrows the object. */
%typemap(in, noblock=1, fragment="quaff_borrowed") const POINTER< TYPE > & (void *argp = 0, quaff::Borrowed< POINTER< TYPE > > temp) {
  %check_argument(%quaff_to_pointer($input, &argp, $descriptor(TYPE *), 0));
  temp.pointer.reset((TYPE *)argp);
  $1 = &temp.pointer;
}
%typemap(out, noblock=1) POINTER< TYPE > {
  %set_output(%quaff_from_pointer(quaff::value($1).release(), $descriptor(TYPE *), SWIG_POINTER_OWN));
}
%typemap(out, noblock=1) POINTER< TYPE > &, POINTER< TYPE > && { %set_output(%quaff_from_pointer($1->get(), $descriptor(TYPE *), 0)); }
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, equivalent="TYPE *", noblock=1) POINTER< TYPE >, POINTER< TYPE > &, POINTER< TYPE > && {
  $1 = SWIG_CheckState(%quaff_to_pointer($input, NULL, $descriptor(TYPE *), 0));
}
%typemap(directorin, noblock=1) POINTER< TYPE > { %set_overrider_input(%quaff_from_pointer($1.release(), $descriptor(TYPE *), SWIG_POINTER_OWN)); }
%typemap(directorout) POINTER< TYPE > {
  void *address = 0;
  %check_result(%quaff_to_pointer($input, &address, $descriptor(TYPE *), SWIG_POINTER_RELEASE));
  quaff::value($result).reset((TYPE *)address);
}
%enddef
