/* Read before any input for Python: the runtime, the built-in typemaps and Python's directives. */
#ifdef SWIG_PYTHON_LEGACY_BOOL
%runtime %{
#ifndef SWIG_PYTHON_LEGACY_BOOL
#define SWIG_PYTHON_LEGACY_BOOL
#endif
%}
#endif
%runtime "runtime/python.h"
%runtime "runtime/base.h"
#ifdef __cplusplus
%runtime "runtime/values.hpp"
#else
/* A wrapper for C may be compiled as C++, and so may the external runtime. */
%runtime %{
#ifdef __cplusplus
#define _Bool bool
%}
%runtime "runtime/values.hpp"
%runtime %{
#endif
%}
#endif
%runtime "runtime/types.h"
%runtime "runtime/errors.h"
%runtime "runtime/threads.h"
%runtime "runtime/object.h"
%runtime "runtime/pointers.h"

%fragment("quaff_calls", "runtime") %contents "runtime/calls.h"
%fragment("quaff_copies", "runtime", fragment="quaff_calls") %contents "runtime/copies.h"
%fragment("quaff_classes", "runtime", fragment="quaff_copies") %contents "runtime/classes.h"
%fragment("quaff_module", "runtime", fragment="quaff_classes") %contents "runtime/module.h"
%fragment("quaff_keywords", "runtime", fragment="quaff_calls") %contents "runtime/keywords.h"
%fragment("quaff_slots", "runtime", fragment="quaff_calls,quaff_convert") %contents "runtime/slots.hpp"
%fragment("quaff_slot_calls", "runtime", fragment="quaff_slots") %contents "runtime/slot_calls.hpp"
%fragment("quaff_globals", "runtime") %contents "runtime/globals.h"
%fragment("quaff_directors", "runtime", fragment="quaff_director_base") %contents "runtime/director.hpp"

%fragment("quaff_lending", "runtime") %contents "runtime/lending.hpp"
%fragment("quaff_interface_uses_python", "runtime",
          provides="PyObject, Py_INCREF, Py_XINCREF, Py_NewRef, PyCallable_Check, PyErr_CheckSignals, PyErr_SetString, PyErr_Format,"
                   "PyErr_WarnEx, PySys_WriteStdout, PySys_WriteStderr, PyRun_SimpleString, PyImport_ImportModule, swig_get_self,"
                   "Py_BEGIN_ALLOW_THREADS, PyEval_SaveThread, Python") %{
#ifndef QUAFF_INTERFACE_USES_PYTHON
#define QUAFF_INTERFACE_USES_PYTHON
#endif
%}
%fragment("quaff_numbers", "runtime") %contents "runtime/numbers.h"
%fragment("quaff_strings", "runtime", fragment="quaff_numbers") %contents "runtime/strings.h"
%fragment("quaff_wide_needs", "runtime", fragment="quaff_numbers") ""

%fragment("quaff_convert_core", "runtime", fragment="quaff_strings,quaff_held") %contents "runtime/convert.hpp"
%fragment("quaff_convert", "runtime", fragment="quaff_convert_core") %contents "runtime/convert_text.hpp"
%fragment("quaff_buffers", "runtime", fragment="quaff_row") %contents "runtime/buffers.hpp"

%define %pythoncode %insert("python") %enddef
%define %pythonbegin %insert("pythonbegin") %enddef
%define %pythonstubcode %insert("pythonstub") %enddef
%define %pythonstubbegin %insert("pythonstubbegin") %enddef
%define %shadow %insert("python") %enddef
%define %pythonprepend %feature("pythonprepend") %enddef
%define %clearpythonprepend %feature("pythonprepend", "") %enddef
%define %pythonappend %feature("pythonappend") %enddef
%define %clearpythonappend %feature("pythonappend", "") %enddef
%define %pythonnondynamic %feature("python:nondynamic") %enddef
%define %nopythonnondynamic %feature("python:nondynamic", "0") %enddef
%define %clearpythonnondynamic %feature("python:nondynamic", "") %enddef
%define %pythondynamic %nopythonnondynamic %enddef
%quaff_feature(pythonmaybecall, "python:maybecall")
%define %pythoncallback %feature("callback", "%s_cb_ptr") %enddef
%define %nopythoncallback %feature("callback", "0") %enddef
%define %clearpythoncallback %feature("callback", "") %enddef
%define %pythonabc(name, base) %feature("python:abc", `base`) name %enddef
%define %nothread %feature("nothread") %enddef
%define %thread %feature("nothread", "0") %enddef
%define %clearnothread %feature("nothread", "") %enddef
%define %nothreadallow %feature("nothreadallow") %enddef
%define %threadallow %feature("nothreadallow", "0") %enddef
%define %clearnothreadallow %feature("nothreadallow", "") %enddef
%define %nothreadblock %feature("nothreadblock") %enddef
%define %threadblock %feature("nothreadblock", "0") %enddef
%define %clearnothreadblock %feature("nothreadblock", "") %enddef
%quaff_feature(kwargs, "kwargs")

/* What typemaps that serve several scripting languages are written with. */
#define SWIGUTL
#define SWIG_Object PyObject *
#define VOID_Object SWIG_Py_Void()
#define %set_output(value) $result = value
#define %set_varoutput(value) $result = value
#define %append_output(value) $result = SWIG_AppendOutput($result, value)
#define %set_constant(name, value) SWIG_Python_SetConstant(d, name, value)
#define %raise(value, name, type) QUAFF_FAIL_AFTER(Quaff_RaiseObject(value))
#define %argument_fail(code, type, name, number) QUAFF_FAIL_AFTER(Quaff_BadValue(code, `name`, number, `type`))
#define %argument_nullref(type, name, number) %argument_fail(SWIG_NullReferenceError, type, name, number)
#define %variable_fail(code, type, name) %argument_fail(code, type, name, QUAFF_VARIABLE)
#define %variable_nullref(type, name) %variable_fail(SWIG_NullReferenceError, type, name)
#define %set_overrider_input(value) $input = value
#define %quaff_to_pointer SWIG_ConvertPtr
#define %quaff_from_pointer SWIG_NewPointerObj
#define %quaff_to_packed SWIG_ConvertPacked
#define %quaff_from_packed SWIG_NewPackedObj
#define %quaff_from_value quaff::from_value
#define %quaff_is_null(object) (object == Py_None)
#define %quaff_source(object) object
#define %quaff_cast quaff::cast
#define %quaff_give quaff::give
#define %quaff_function_members %pythoncode %{call = __call__%}
#define QUAFF_BUILT_IN_OUTPUTS

/* Fails the call, or the assignment, if a conversion fails. */
#define %check_argument(conversion...) QUAFF_CHECK((conversion), "$symname", $argnum, "$1_type")
#define %check_variable(conversion...) QUAFF_CHECK((conversion), "$name", QUAFF_VARIABLE, "$1_type")
#define %check_result(conversion...) QUAFF_CHECK_RESULT((conversion), "$1_type")

#ifdef __cplusplus
/* C++ calls Python through objects of this class, as it does through directors. */
%feature("python:callback") std::function;
#endif

%include <python/names.swg>
%include <script.swg>
#undef %implicitconv_flag
#define %implicitconv_flag $implicitconv
%include <python/native.swg>
%include <python/typing.swg>
%include <compat/names.swg>
