/* %apply SWIGTYPE MOVE { Class }: an argument by value is moved from, and its proxy gives it up. */
%proxy_input("$&proxyclass", swigRelease, SWIGTYPE MOVE)
%typemap(in, valuewrapper=1) SWIGTYPE MOVE %{
  if (!$input) QUAFF_NULL_REFERENCE("$1_type");
  SwigValueWrapper< $1_ltype >::reset($1, ($&1_ltype)QUAFF_TO_POINTER($input));
%}
