/* Names from SWIG's runtime that its manual leaves out and interfaces use. Each group reaches only a wrapper whose own
   code has one of its names. */
%fragment("quaff_python_macros", "runtime",
          provides="SWIGPY_CAPSULE_NAME, SWIGPY_CAPSULE_ATTR_NAME, SWIGPY_USE_CAPSULE, SWIG_RUNTIME_VERSION, SWIG_TYPE_TABLE_NAME,"
                   "SWIGPY_SLICE_ARG, _PyLong_FromSsize_t, Py_TPFLAGS_HAVE_CLASS, SWIG_PyUnicode_AsUTF8AndSize,"
                   "SWIG_PyType_GetFullyQualifiedName, SWIG_Python_CallFunctor") %contents "compat/macros.h"
%fragment("quaff_python_errors", "runtime",
          provides="SWIG_Python_TypeError, SWIG_Python_ArgFail, SWIG_Python_TypeErrorOccurred, SWIG_Python_RaiseOrModifyTypeError,"
                   "SWIG_Python_ExceptionType, SWIG_Python_UnpackTuple, SWIG_Python_CheckNoKeywords") %contents "compat/errors.h"
%fragment("quaff_python_objects", "runtime", fragment="quaff_classes",
          provides="SwigPyObject_New, SwigPyObject_type, SwigPyObject_GetDesc, SwigPyObject_long, SwigPyObject_disown,"
                   "SwigPyObject_acquire, SwigPyObject_own, SwigPyObject_append, SwigPyObject_next, SWIG_Python_MustGetPtr,"
                   "SWIG_Python_AcquirePtr, SWIG_Python_ConvertFunctionPtr, SWIG_Python_ConvertPacked, SWIG_Python_NewPackedObj,"
                   "SWIG_Python_NewShadowInstance, SWIG_Python_SetSwigThis, SWIG_Python_GetModule, swig_module_info, swig_module,"
                   "SWIG_TypeQueryModule, SWIG_MangledTypeQueryModule, SWIG_TypeClientData, SWIG_pchar_descriptor,"
                   "SWIG_BUILTIN_INIT") %contents "compat/objects.h"
%fragment("SWIG_pchar_descriptor", "header", fragment="quaff_python_objects") ""
%fragment("t_output_helper", "header") ""
%fragment("quaff_python_arguments", "runtime") %contents "compat/arguments.h"
%include <descriptor_names.swg>

/* Typemap code often calls these without asking for their fragments, since another typemap has happened to. */
%fragment("quaff_python_conversions", "runtime", fragment="quaff_strings",
          provides="SWIG_AsCharPtrAndSize, SWIG_AsCharPtr, SWIG_AsCharArray, SWIG_FromCharPtrAndSize, SWIG_FromCharPtr,"
                   "SWIG_AsVal_int, SWIG_AsVal_long, SWIG_AsVal_double, SWIG_AsVal_bool, SWIG_From_int, SWIG_From_long,"
                   "SWIG_From_double, SWIG_From_bool") ""

#ifdef SWIGPYTHON_BUILTIN
%fragment("quaff_python_dictionary", "runtime", provides="SwigPyObject") %contents "compat/dictionary.h"
#endif
