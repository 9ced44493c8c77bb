/* In SWIG 4.5 a std::function that C++ gives is an object with the method "call". A language whose own functions can
   have no such method includes this file, and gives such an object when it follows that release. */
#if defined(__cplusplus) && QUAFF_SWIG_RELEASE >= 0x040500
%define %quaff_function_members
%typemap(out) function, const function &;
%typemap(varout) function, const function &;
%enddef
%rename(call) std::function::operator ();
#endif
