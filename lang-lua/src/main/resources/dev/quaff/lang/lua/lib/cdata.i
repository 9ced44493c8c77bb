/* cdata(pointer, size) gives memory as a string, and memmove(pointer, string) writes one to it. */
%typemap(out, noblock=1, fragment="quaff_strings") SWIGCDATA { %set_output(SWIG_FromCharPtrAndSize($1.data, $1.len)); }
%typemap(in, noblock=1) (const void *indata, size_t inlen) {
  %check_argument(lua_isstring(L, $input) ? SWIG_OK : SWIG_TypeError);
  $1 = (void *)lua_tolstring(L, $input, &$2);
}

#define %quaff_cdata_count size_t
%include <cdata_functions.swg>
