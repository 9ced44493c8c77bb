/* Python's part of -auto, as auto.swg describes it. */
#ifdef __cplusplus
%rename(__getitem__) *::operator [];
%feature("python:noiter") *::operator [];
#endif

%define %quaff_bytes(FLAGS, DESCRIPTOR, PATTERN...)
%typemap(in, noblock=1, cleanup="if (view.obj) PyBuffer_Release(&view);") PATTERN (Py_buffer view, void *argp = 0) {
  if (PyObject_CheckBuffer($input)) {
    %check_argument(PyObject_GetBuffer($input, &view, FLAGS) < 0 ? SWIG_TypeError : SWIG_OK);
    argp = view.buf;
  } else {
    %check_argument(SWIG_ConvertPtr($input, &argp, DESCRIPTOR, 0));
  }
  $1 = ($1_ltype)argp;
}
%typemap(arginit) PATTERN "view$argnum.obj = NULL;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_VOIDPTR, noblock=1) PATTERN {
  $1 = PyObject_CheckBuffer($input) || SWIG_IsOK(SWIG_ConvertPtr($input, NULL, DESCRIPTOR, 0));
}
%enddef
%quaff_bytes(PyBUF_SIMPLE, $descriptor, const unsigned char *BYTES)
%quaff_bytes(PyBUF_WRITABLE, $descriptor, unsigned char *BYTES)
%quaff_bytes(PyBUF_SIMPLE, NULL, const void *BYTES)
%quaff_bytes(PyBUF_WRITABLE, NULL, void *BYTES)
#define QUAFF_BYTES_UNSIGNED_CHAR
#define QUAFF_BYTES_CONST_UNSIGNED_CHAR
#define QUAFF_BYTES_VOID
#define QUAFF_BYTES_CONST_VOID
