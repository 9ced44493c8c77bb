/* cdata(pointer, size) gives memory as a string, and memmove(pointer, string) writes one to it. */
%{
typedef struct SWIGCDATA {
  char *data;
  size_t len;
} SWIGCDATA;
%}

%typemap(out, fragment="quaff_strings") SWIGCDATA "$result = SWIG_FromCharPtrAndSize($1.data, $1.len);"
%typemap(in, noblock=1, fragment="quaff_strings", cleanup="Py_XDECREF(bytes);") (const void *indata, size_t inlen) (PyObject *bytes = 0) {
  bytes = PyUnicode_Check($input) ? PyUnicode_AsEncodedString($input, "utf-8", "surrogateescape") : Quaff_NewRef($input);
  %check_argument(bytes && PyBytes_Check(bytes) ? SWIG_OK : SWIG_TypeError);
  $1 = PyBytes_AS_STRING(bytes);
  $2 = (size_t)PyBytes_GET_SIZE(bytes);
}

%define %quaff_cdata(TYPE, FUNCTION, ELEMENT)
%insert("extensions") %{
SWIGINTERN SWIGCDATA FUNCTION(TYPE *ptr, size_t nelements) {
  SWIGCDATA memory;
  memory.data = (char *)ptr;
  memory.len = nelements * sizeof(ELEMENT);
  return memory;
}
%}
SWIGCDATA FUNCTION(TYPE *ptr, size_t nelements = 1);
%enddef

%define %cdata(TYPE, NAME...)
#if #NAME == ""
%quaff_cdata(TYPE, cdata_##TYPE, TYPE)
#else
%quaff_cdata(TYPE, cdata_##NAME, TYPE)
#endif
%enddef

%rename(cdata) cdata_void;
%quaff_cdata(void, cdata_void, char)
void memmove(void *data, const void *indata, size_t inlen);
