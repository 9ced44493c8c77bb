/* cdata(pointer, size) gives memory as []byte, and memmove(pointer, string, size) writes to it; from SWIG 4.3, memmove(pointer, []byte). */
%typemap(gotype) SWIGCDATA "[]byte"
%typemap(imtype) SWIGCDATA "string"
%typemap(out) SWIGCDATA "$result = Swig_AllocateString($1.data, $1.len);"
%typemap(goout) SWIGCDATA "$result = []byte(swigCopyString($input))"

#if QUAFF_SWIG_RELEASE >= 0x040300
#define %quaff_cdata_count size_t
%apply (const void *BYTES, size_t LENGTH) { (const void *indata, size_t inlen) };
#else
%typemap(gotype) const void *indata "string"
%typemap(in) const void *indata (intgo available) "$1 = $input.p;\navailable = $input.n;"
%typemap(check) (const void *indata, int inlen) %{
  if ($2 < 0 || $2 > available$argnum) SWIG_exception_fail(SWIG_IndexError, "the string has fewer bytes than that");
%}
#endif
%include <cdata_functions.swg>
