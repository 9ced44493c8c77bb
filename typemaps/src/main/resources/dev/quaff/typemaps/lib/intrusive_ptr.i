/* %intrusive_ptr(Class) and %intrusive_ptr_no_wrap(Class) for an interface that writes the typemaps itself, in the macros
   SWIG_INTRUSIVE_PTR_TYPEMAPS(CONST, Class) and SWIG_INTRUSIVE_PTR_TYPEMAPS_NO_WRAP. boost_intrusive_ptr.i has ready ones. */
%include <shared_ptr.i>

#ifndef %intrusive_ptr
#ifndef SWIG_INTRUSIVE_PTR_NAMESPACE
#define SWIG_INTRUSIVE_PTR_NAMESPACE boost
#endif
#ifdef SWIG_INTRUSIVE_PTR_SUBNAMESPACE
#define SWIG_INTRUSIVE_PTR_QNAMESPACE SWIG_INTRUSIVE_PTR_NAMESPACE::SWIG_INTRUSIVE_PTR_SUBNAMESPACE
#else
#define SWIG_INTRUSIVE_PTR_QNAMESPACE SWIG_INTRUSIVE_PTR_NAMESPACE
#endif

namespace SWIG_INTRUSIVE_PTR_QNAMESPACE {
template <class T> class intrusive_ptr {};
}

%fragment("SWIG_intrusive_deleter", "header") %{
/* Lets a shared pointer stand for one use of a counted object. */
template <class T> struct SWIG_intrusive_deleter {
  void operator()(T *object) const {
    if (object) intrusive_ptr_release(object);
  }
};
%}

%define %quaff_counted(TYPEMAPS, TYPE...)
%feature("smartptr", noblock=1) TYPE { SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE > }
TYPEMAPS(, TYPE)
TYPEMAPS(const, TYPE)
%enddef
#define %intrusive_ptr(TYPE...) %quaff_counted(SWIG_INTRUSIVE_PTR_TYPEMAPS, TYPE)
#define %intrusive_ptr_no_wrap(TYPE...) %quaff_counted(SWIG_INTRUSIVE_PTR_TYPEMAPS_NO_WRAP, TYPE)
#endif
