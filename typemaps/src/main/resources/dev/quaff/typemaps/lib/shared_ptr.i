/* %shared_ptr(Class) for an interface that writes the typemaps itself, in a macro SWIG_SHARED_PTR_TYPEMAPS(CONST, Class).
   std_shared_ptr.i and boost_shared_ptr.i have ready ones. */
%include <shared_ptr_names.swg>

#ifndef %shared_ptr
%fragment("SWIG_null_deleter", "runtime") %{
/* Lets a shared pointer refer to an object that it does not own. */
struct SWIG_null_deleter {
  void operator()(const void *) const {}
};
#define SWIG_NO_NULL_DELETER_0 , SWIG_null_deleter()
#define SWIG_NO_NULL_DELETER_1
#define SWIG_NO_NULL_DELETER_SWIG_POINTER_NEW
#define SWIG_NO_NULL_DELETER_SWIG_POINTER_OWN
%}

%define %shared_ptr(TYPE...)
%feature("smartptr", noblock=1) TYPE { SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE > }
SWIG_SHARED_PTR_TYPEMAPS(, TYPE)
SWIG_SHARED_PTR_TYPEMAPS(const, TYPE)
%enddef
#endif
