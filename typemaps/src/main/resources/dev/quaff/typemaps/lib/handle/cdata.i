/* cdata(pointer, size) gives memory as a string, and memmove(pointer, string) writes one to it. */
%typemap(out, noblock=1, fragment="quaff_strings") SWIGCDATA { %set_output(SWIG_FromCharPtrAndSize($1.data, $1.len)); }
%typemap(in, noblock=1) (const void *indata, size_t inlen) (const char *bytes = 0) {
  %check_argument(Quaff_ReadText($input, &bytes, &$2));
  $1 = (void *)bytes;
}

#define %quaff_cdata_count size_t
%include <cdata_functions.swg>
