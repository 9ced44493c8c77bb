/* cdata(pointer, size) gives memory as a byte array, and memmove(pointer, bytes) writes one to it. From SWIG 4.5 the
   bytes are a list of numbers. */
#if QUAFF_SWIG_RELEASE >= 0x040500
%typemap(out, fragment="quaff_numbers") SWIGCDATA {
  Tcl_Obj *numbers = Quaff_NewList();
  size_t at;
  for (at = 0; $1.data && at < $1.len; ++at) Quaff_ListAppend(numbers, SWIG_From_int((unsigned char)$1.data[at]));
  %set_output(numbers);
}
%typemap(in, fragment="quaff_numbers") (const void *indata, size_t inlen) {
  Tcl_Obj *numbers = NULL;
  unsigned char *bytes;
  size_t at;
  %check_argument(Quaff_ReadList($input, &numbers, &$2));
  bytes = Tcl_SetByteArrayLength(Quaff_Temporary(Tcl_NewObj()), (int)$2);
  for (at = 0; at < $2; ++at) %check_argument(SWIG_AsVal(unsigned char)(Quaff_ListItem(numbers, at), &bytes[at]));
  $1 = bytes;
}
#define %quaff_cdata_count size_t
%include <cdata_functions.swg>
#else
%include <byte_cdata.swg>
#endif
