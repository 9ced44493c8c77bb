/* cdata(pointer, size) gives memory as []byte, and memmove(pointer, string, size) writes to it. */
%typemap(gotype) SWIGCDATA "[]byte"
%typemap(imtype) SWIGCDATA "string"
%typemap(out) SWIGCDATA "$result = Swig_AllocateString($1.data, $1.len);"
%typemap(goout) SWIGCDATA "$result = []byte(swigCopyString($input))"

%typemap(gotype) const void *indata "string"
%typemap(in) const void *indata (intgo available) "$1 = $input.p;\navailable = $input.n;"
%typemap(check) (const void *indata, int inlen) %{
  if ($2 < 0 || $2 > available$argnum) SWIG_exception_fail(SWIG_IndexError, "the string has fewer bytes than that");
%}
%include <cdata_functions.swg>
