/* CPython's header, and the older spellings that interface files still use. */
#ifndef PY_SSIZE_T_CLEAN
#define PY_SSIZE_T_CLEAN
#endif
/* The runtime needs the whole API. A module that was meant for the stable ABI checks the version when it is loaded. */
#if defined(Py_LIMITED_API) && !defined(Py_PYTHON_H)
#undef Py_LIMITED_API
#define QUAFF_CHECKS_VERSION
#endif
#include <Python.h>

#if PY_VERSION_HEX < 0x03090000
#error "this wrapper needs CPython 3.9 or later"
#endif

#define PyInt_Check(object) PyLong_Check(object)
#define PyInt_AsLong(object) PyLong_AsLong(object)
#define PyInt_FromLong(value) PyLong_FromLong(value)
#define PyInt_FromSize_t(value) PyLong_FromSize_t(value)
#define PyClass_Check(object) PyType_Check(object)
#define PyString_Check(object) PyBytes_Check(object)
#define PyString_AsString(object) PyBytes_AsString(object)
#define PyString_AS_STRING(object) PyBytes_AS_STRING(object)
#define PyString_Size(object) PyBytes_Size(object)
#define PyString_FromString(text) PyUnicode_FromString(text)
#define PyString_Format(format, values) PyUnicode_Format(format, values)
#define PyString_InternFromString(text) PyUnicode_InternFromString(text)
#define SWIG_Python_str_FromChar(text) PyUnicode_FromString(text)
#define SWIG_Python_str_FromFormat PyUnicode_FromFormat
#define SWIG_Python_str_AsChar(object) ((char *)PyUnicode_AsUTF8(object))
#define SWIG_Python_str_DelForPy3(text) ((void)(text))
#define SWIG_Py_INCREF Py_INCREF
#define SWIG_Py_XINCREF Py_XINCREF
#define SWIG_Py_DECREF Py_DECREF
#define SWIG_Py_XDECREF Py_XDECREF
#define SWIGPY_SLICEOBJECT PyObject
#define SWIG_Object PyObject *

/* The names that the conversions of all languages with handles are written with. */
typedef PyObject *QuaffHandle;
#define Quaff_IsNull(object) ((object) == Py_None)
#define Quaff_NewNull SWIG_Py_Void
#define QUAFF_KIND_OF(object) (PyBool_Check(object) ? Kind::boolean : PyLong_Check(object) ? Kind::integer : PyFloat_Check(object) ? Kind::real : Kind::other)
