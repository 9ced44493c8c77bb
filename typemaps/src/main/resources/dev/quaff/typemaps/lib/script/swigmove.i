/* %apply SWIGTYPE MOVE { Class }: an argument by value is moved from, and the caller gives it up. */
%typemap(in, valuewrapper=1) SWIGTYPE MOVE {
  void *released = 0;
  %check_argument(%quaff_to_pointer($input, &released, $&descriptor, SWIG_POINTER_RELEASE | SWIG_POINTER_NO_NULL));
  SwigValueWrapper< $1_ltype >::reset($1, ($&1_ltype)released);
}
