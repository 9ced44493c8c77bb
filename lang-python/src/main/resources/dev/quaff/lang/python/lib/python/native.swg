/* Python objects pass as they are. */
%typemap(in, slot="QUAFF_OBJECT_SLOT", holds="pointer") PyObject * "$1 = $input;"
%typemap(in, numinputs=0, slot="none", passes="&self") PyObject **PYTHON_SELF "$1 = &self;"
%typemap(out, direct="$1") PyObject * "$result = $1;"
%typemap(varin) PyObject * "Py_INCREF($input);\n$1 = $input;"
%typemap(varout) PyObject * "$result = Quaff_NewRef($1 ? $1 : Py_None);"
%typemap(constcode) PyObject * "SWIG_Python_SetConstant(d, \"$symname\", $value);"
%typecheck(SWIG_TYPECHECK_SWIGOBJECT) PyObject * "$1 = 1;"
#ifdef __cplusplus
%typemap(directorin) PyObject * "$input = Quaff_NewRef($1 ? $1 : Py_None);"
%typemap(directorout) PyObject * "$result = Quaff_NewRef($input);"
#endif

%typemap(out) void "$result = SWIG_Py_Void();"
%fragment("t_output_helper", "header") ""

/* A smart pointer that converts from a plain one, and that Python holds by a copy of its own. */
%define %extend_smart_pointer(type...)
%implicitconv type;
%feature("dereferences") type;
%typemap(out, keepalive=0) const type & "$result = SWIG_NewPointerObj(new $*1_ltype(*$1), $descriptor, SWIG_POINTER_OWN);"
%enddef
