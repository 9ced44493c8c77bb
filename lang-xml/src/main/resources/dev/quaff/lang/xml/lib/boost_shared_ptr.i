/* %shared_ptr(TYPE) shows as the feature "smartptr" of the class. */
%include <shared_ptr_names.swg>
%define %shared_ptr(TYPE...)
%feature("smartptr", noblock=1) TYPE { SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE > }
%enddef
