/* Python objects pass as they are. */
%typemap(in, slot="QUAFF_OBJECT_SLOT", holds="pointer") PyObject * "$1 = $input;"
%typemap(in, numinputs=0, slot="none", passes="&self") PyObject **PYTHON_SELF "$1 = &self;"
%typemap(in) PyObject *const & (PyObject *temp) "temp = $input;\n$1 = &temp;"
%typemap(out, direct="(PyObject *)$1") PyObject * "$result = (PyObject *)$1;\nif (!$result && PyErr_Occurred()) SWIG_fail;"
%typemap(out) PyObject *const & "$result = (PyObject *)*$1;"
%typemap(varin) PyObject * "Py_INCREF($input);\n$1 = $input;"
%typemap(varout) PyObject * "$result = Quaff_NewRef($1 ? $1 : Py_None);"
%typemap(constcode) PyObject * "SWIG_Python_SetConstant(d, \"$symname\", $value);"
%typecheck(SWIG_TYPECHECK_SWIGOBJECT) PyObject *, PyObject *const & "$1 = 1;"
#ifdef __cplusplus
%typemap(directorin) PyObject *, PyObject *const & "$input = Quaff_NewRef($1 ? (PyObject *)$1 : Py_None);"
%typemap(directorout) PyObject * "$result = Quaff_NewRef($input);"
#endif

%typemap(out) void "$result = SWIG_Py_Void();"

/* Bytes come from anything with the buffer protocol, or from a string. */
%typemap(in, noblock=1, fragment="quaff_strings", cleanup="if (view.obj) PyBuffer_Release(&view);")
    (const void *BYTES, size_t LENGTH) (Py_buffer view, char *buf = 0, size_t size = 0) {
  if (PyObject_CheckBuffer($input)) {
    %check_argument(PyObject_GetBuffer($input, &view, PyBUF_SIMPLE) < 0 ? SWIG_TypeError : SWIG_OK);
    $1 = ($1_ltype)view.buf;
    $2 = ($2_ltype)view.len;
  } else {
    %check_argument(SWIG_AsCharPtrAndSize($input, &buf, &size, NULL));
    $1 = ($1_ltype)buf;
    $2 = ($2_ltype)(size ? size - 1 : 0);
  }
}
%typemap(arginit) (const void *BYTES, size_t LENGTH) "view$argnum.obj = NULL;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_STRING, fragment="quaff_strings") (const void *BYTES, size_t LENGTH)
  "$1 = PyObject_CheckBuffer($input) || SWIG_IsOK(SWIG_AsCharPtrAndSize($input, NULL, NULL, NULL));"
#ifdef __cplusplus
%typemap(directorin) (const void *BYTES, size_t LENGTH)
  "$input = $1 ? PyBytes_FromStringAndSize((const char *)$1, (Py_ssize_t)$2) : SWIG_Py_Void();"
#endif

/* A smart pointer that converts from a plain one, and that Python holds by a copy of its own. */
%define %extend_smart_pointer(type...)
%implicitconv type;
%feature("dereferences") type;
%typemap(out, keepalive=0) const type & "$result = SWIG_NewPointerObj(new $*1_ltype(*$1), $descriptor, SWIG_POINTER_OWN);"
%enddef
