/* Arguments that take any object with the buffer protocol, such as bytearray, without a copy. */
%define %quaff_buffer(FLAGS, SHOWN)
  if (PyObject_GetBuffer($input, &view, FLAGS) < 0) {
    view.obj = NULL;
    QUAFF_CHECK(SWIG_TypeError, "$symname", $argnum, SHOWN);
  }
  $1 = ($1_ltype)view.buf;
%enddef

%define %quaff_sized_buffer(POINTER, SIZE, FLAGS)
%typemap(arginit) (POINTER, SIZE) "view$argnum.obj = NULL;"
%typemap(in, noblock=1, cleanup="if (view.obj) PyBuffer_Release(&view);") (POINTER, SIZE) (Py_buffer view) {
  %quaff_buffer(FLAGS, "(POINTER, SIZE)")
  $2 = ($2_ltype)((size_t)view.len / QUAFF_ELEMENT_SIZE($1));
  %check_argument((size_t)$2 == (size_t)view.len / QUAFF_ELEMENT_SIZE($1) ? SWIG_OK : SWIG_OverflowError);
}
%typecheck(SWIG_TYPECHECK_CHAR_ARRAY) (POINTER, SIZE) "$1 = PyObject_CheckBuffer($input);"
%enddef

%define %quaff_plain_buffer(POINTER, FLAGS)
%typemap(arginit) POINTER "view$argnum.obj = NULL;"
%typemap(in, noblock=1, cleanup="if (view.obj) PyBuffer_Release(&view);") POINTER (Py_buffer view) { %quaff_buffer(FLAGS, "(POINTER)") }
%typecheck(SWIG_TYPECHECK_CHAR_ARRAY) POINTER "$1 = PyObject_CheckBuffer($input);"
%enddef

/* The size of what a pointer points to, which for void is 1. */
%runtime %{
#ifdef __cplusplus
template <class T> static size_t QUAFF_ELEMENT_SIZE(T *) { return sizeof(T); }
SWIGINTERNINLINE size_t QUAFF_ELEMENT_SIZE(void *) { return 1; }
#else
#define QUAFF_ELEMENT_SIZE(pointer) sizeof(*(pointer))
#endif
%}

#define %pybuffer_mutable_binary(POINTER, SIZE) %quaff_sized_buffer(POINTER, SIZE, PyBUF_WRITABLE)
#define %pybuffer_binary(POINTER, SIZE) %quaff_sized_buffer(POINTER, SIZE, PyBUF_SIMPLE)
#define %pybuffer_mutable_string(POINTER) %quaff_plain_buffer(POINTER, PyBUF_WRITABLE)
#define %pybuffer_string(POINTER) %quaff_plain_buffer(POINTER, PyBUF_SIMPLE)
