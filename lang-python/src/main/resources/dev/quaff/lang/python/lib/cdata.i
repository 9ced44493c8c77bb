/* cdata(pointer, size) gives memory as a string, and memmove(pointer, string) writes one to it. */
#if QUAFF_SWIG_RELEASE >= 0x040500
%typemap(out) SWIGCDATA "$result = $1.data ? PyBytes_FromStringAndSize($1.data, (Py_ssize_t)$1.len) : SWIG_Py_Void();"
#else
%typemap(out, fragment="quaff_strings") SWIGCDATA "$result = SWIG_FromCharPtrAndSize($1.data, $1.len);"
#endif
%typemap(in, noblock=1, fragment="quaff_strings", cleanup="Py_XDECREF(bytes);") (const void *indata, size_t inlen) (PyObject *bytes = 0) {
  bytes = PyUnicode_Check($input) ? PyUnicode_AsEncodedString($input, "utf-8", "surrogateescape") : Quaff_NewRef($input);
  %check_argument(bytes && PyBytes_Check(bytes) ? SWIG_OK : SWIG_TypeError);
  $1 = PyBytes_AS_STRING(bytes);
  $2 = (size_t)PyBytes_GET_SIZE(bytes);
}

#define %quaff_cdata_count size_t
%include <cdata_functions.swg>
