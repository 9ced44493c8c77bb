/* cdata.i, for a language in which bytes are a string. */
%typemap(out, noblock=1, fragment="quaff_strings") SWIGCDATA { %set_output($1.data ? Quaff_NewBytes($1.data, $1.len) : Quaff_NewNullText()); }
%typemap(in, noblock=1, fragment="quaff_strings") (const void *indata, size_t inlen) (const char *bytes = 0) {
  %check_argument(Quaff_ReadBytes($input, &bytes, &$2));
  $1 = (void *)bytes;
}

#define %quaff_cdata_count size_t
%include <cdata_functions.swg>
