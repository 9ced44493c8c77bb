/* %intrusive_ptr(Class): every proxy of the class counts as one use of its object. It holds a shared
   pointer that gives the use back, so the wrapper needs <boost/shared_ptr.hpp> too.
   %intrusive_ptr_no_wrap(Class) is for a base that has no count. */
%include <boost_shared_ptr.i>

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

%fragment("quaff_intrusive", "runtime") %{
namespace quaff {
/* A new shared pointer that is one use of an object. */
template <class Shared, class T> Shared *use(const T *constant) {
  T *object = const_cast<T *>(constant);
  if (!object) return nullptr;
  intrusive_ptr_add_ref(object);
  return new Shared(object, [](T *held) { intrusive_ptr_release(held); });
}
}
%}

#define %proxy_intrusive_object(HELD...) ($input ? ((HELD *)QUAFF_TO_POINTER($input))->get() : 0)

%define %proxy_intrusive_pointer(CLASS, HELD, POINTER...)
%naturalvar POINTER;
%proxy_object(CLASS, getCPtr, "true", "", POINTER, POINTER &, POINTER *, POINTER *&)
%typemap(in, noblock=1) POINTER { $1 = %proxy_intrusive_object(HELD); }
%typemap(in, noblock=1) POINTER & (POINTER spare), POINTER * (POINTER spare) {
  spare = %proxy_intrusive_object(HELD);
  $1 = &spare;
}
%typemap(in, noblock=1) POINTER *& (POINTER spare, $*1_ltype temp = 0) {
  spare = %proxy_intrusive_object(HELD);
  temp = &spare;
  $1 = &temp;
}
%typemap(out, fragment="quaff_intrusive") POINTER "$result = QUAFF_TO_HANDLE(quaff::use< HELD >($1.get()));"
%typemap(out, fragment="quaff_intrusive") POINTER &, POINTER * %{
  if ($1) $result = QUAFF_TO_HANDLE(quaff::use< HELD >($1->get()));
  if ($owner) delete $1;
%}
%typemap(out, fragment="quaff_intrusive") POINTER *& "if (*$1) $result = QUAFF_TO_HANDLE(quaff::use< HELD >((*$1)->get()));"
%template() POINTER;
%enddef

%define %proxy_intrusive(HELD, TYPE...)
%typemap(out, fragment="quaff_intrusive") TYPE "$result = QUAFF_TO_HANDLE(quaff::use< HELD >(new $1_ltype(quaff::pass($1))));"
%typemap(out, fragment="quaff_intrusive") TYPE *, TYPE & %{
  if ($1) $result = QUAFF_TO_HANDLE($owner ? quaff::use< HELD >($1) : quaff::share< HELD >((void *)$1, 0));
%}
%proxy_intrusive_pointer(%proxy_class_of(TYPE), %arg(HELD), SWIG_INTRUSIVE_PTR_QNAMESPACE::intrusive_ptr< TYPE >)
%proxy_intrusive_pointer(%proxy_class_of(TYPE), %arg(HELD), SWIG_INTRUSIVE_PTR_QNAMESPACE::intrusive_ptr< const TYPE >)
%enddef

/* An interface may define SWIG_INTRUSIVE_PTR_TYPEMAPS first, to choose the access of the pointer methods. */
%define SWIG_INTRUSIVE_PTR_TYPEMAPS_IMPLEMENTATION(CONSTRUCTOR_ACCESS, POINTER_ACCESS, CONST, TYPE...)
SWIG_SHARED_PTR_TYPEMAPS_IMPLEMENTATION(CONSTRUCTOR_ACCESS, POINTER_ACCESS, CONST, TYPE)
%proxy_intrusive(%arg(SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE >), TYPE)
%enddef
#define SWIG_INTRUSIVE_PTR_TYPEMAPS_NO_WRAP_IMPLEMENTATION SWIG_SHARED_PTR_TYPEMAPS_IMPLEMENTATION
#ifndef SWIG_INTRUSIVE_PTR_TYPEMAPS
%define SWIG_INTRUSIVE_PTR_TYPEMAPS(CONST, TYPE...)
%shared_ptr(TYPE)
%proxy_intrusive(%arg(SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE >), TYPE)
%enddef
#endif
#ifndef SWIG_INTRUSIVE_PTR_TYPEMAPS_NO_WRAP
#define SWIG_INTRUSIVE_PTR_TYPEMAPS_NO_WRAP(CONST, TYPE...) %shared_ptr(TYPE)
#endif
#define %intrusive_ptr(TYPE...) SWIG_INTRUSIVE_PTR_TYPEMAPS(, TYPE)
#define %intrusive_ptr_no_wrap(TYPE...) SWIG_INTRUSIVE_PTR_TYPEMAPS_NO_WRAP(, TYPE)

/* The spellings of old releases. */
#define SWIG_INTRUSIVE_PTR(PROXY, TYPE...) %intrusive_ptr(TYPE)
#define SWIG_INTRUSIVE_PTR_DERIVED(PROXY, BASE, TYPE...) %intrusive_ptr(TYPE)
#define SWIG_INTRUSIVE_PTR_NO_WRAP(PROXY, TYPE...) %intrusive_ptr_no_wrap(TYPE)
#define SWIG_INTRUSIVE_PTR_DERIVED_NO_WRAP(PROXY, BASE, TYPE...) %intrusive_ptr_no_wrap(TYPE)
