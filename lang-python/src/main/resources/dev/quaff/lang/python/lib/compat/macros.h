/* Macros for capsules, for old versions of Python, and for the stable ABI. */
#ifndef SWIG_RUNTIME_VERSION
#if SWIG_VERSION >= 0x040400
#define SWIG_RUNTIME_VERSION "5"
#else
#define SWIG_RUNTIME_VERSION "4"
#endif
#endif

#ifdef SWIG_TYPE_TABLE
#define SWIG_TYPE_TABLE_NAME QUAFF_TEXT(SWIG_TYPE_TABLE)
#else
#define SWIG_TYPE_TABLE_NAME ""
#endif

#define SWIGPY_USE_CAPSULE
#define SWIGPY_CAPSULE_ATTR_NAME "quaff_capsule" SWIG_TYPE_TABLE_NAME
#define SWIGPY_CAPSULE_NAME "quaff." SWIGPY_CAPSULE_ATTR_NAME

#define SWIGPY_SLICE_ARG(slice) ((PyObject *)(slice))
#define _PyLong_FromSsize_t PyLong_FromSsize_t
#define Py_TPFLAGS_HAVE_CLASS 0
#define SWIG_PyType_GetFullyQualifiedName(type) ((type)->tp_name)
#define SWIG_Python_CallFunctor PyObject_CallOneArg

/* The text lasts as long as the string does, so the caller gets no other object to release. */
SWIGINTERN const char *SWIG_PyUnicode_AsUTF8AndSize(PyObject *string, Py_ssize_t *size, PyObject **to_release) {
  *to_release = NULL;
  return PyUnicode_AsUTF8AndSize(string, size);
}
