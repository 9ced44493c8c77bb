/* %shared_ptr(Class): every proxy of the class holds it by a shared pointer. Use it before the class
   is declared, and for all the classes of a hierarchy. */
%include <python/convertible.swg>
%include <shared_ptr_names.swg>

%fragment("quaff_shared_ptr", "runtime", fragment="quaff_convert") %contents "runtime/shared_ptr.hpp"
%fragment("SWIG_null_deleter", "header", fragment="quaff_shared_ptr") ""

/* This follows all the user's header code, some of which declares the pointer's template. */
%fragment("quaff_shared_kind", "extensions", fragment="quaff_shared_ptr") {
namespace quaff {
namespace {
template <class T> using SharedPointer = SWIG_SHARED_PTR_QNAMESPACE::shared_ptr<T>;
template <class T> struct Convert<SharedPointer<T>> : ConvertShared<SharedPointer, T> {};
}
}
}

%define %quaff_shared_typemaps(HOLDER, POINTER...)
%naturalvar POINTER;
%typemap(in, noblock=1, fragment="quaff_shared_kind") POINTER {
  {
    quaff::Held< POINTER > quaff_held;
    %check_argument(quaff::Convert< POINTER >::load($input, quaff_held, $descriptor(HOLDER *)));
    $1 = quaff_held.take();
  }
}
%typemap(in, noblock=1, fragment="quaff_shared_kind") POINTER & (quaff::Held< POINTER > held), POINTER && (quaff::Held< POINTER > held), POINTER * (quaff::Held< POINTER > held) {
  %check_argument(quaff::Convert< POINTER >::load($input, held, $descriptor(HOLDER *)));
  $1 = held.get();
}
%typemap(in, noblock=1, fragment="quaff_shared_kind") POINTER *& (quaff::Held< POINTER > held, $*1_ltype temp = 0) {
  %check_argument(quaff::Convert< POINTER >::load($input, held, $descriptor(HOLDER *)));
  temp = held.get();
  $1 = &temp;
}
%typemap(out, noblock=1, keepalive=0, fragment="quaff_shared_kind") POINTER { $result = quaff::Convert< POINTER >::cast($1, $descriptor(HOLDER *)); }
%typemap(out, noblock=1, keepalive=0, fragment="quaff_shared_kind") POINTER &, POINTER &&, POINTER * {
  $result = $1 ? quaff::Convert< POINTER >::cast(*$1, $descriptor(HOLDER *)) : SWIG_Py_Void();
}
%typemap(newfree) POINTER * "delete $1;"
%typemap(out, noblock=1, keepalive=0, fragment="quaff_shared_kind") POINTER *& { $result = *$1 ? quaff::Convert< POINTER >::cast(**$1, $descriptor(HOLDER *)) : SWIG_Py_Void(); }
%typemap(varin, fragment="quaff_shared_kind") POINTER {
  quaff::Held< POINTER > quaff_held;
  %check_variable(quaff::Convert< POINTER >::load($input, quaff_held, $descriptor(HOLDER *)));
  $1 = quaff_held.take();
}
%typemap(varout, noblock=1, fragment="quaff_shared_kind") POINTER { $result = quaff::Convert< POINTER >::cast($1, $descriptor(HOLDER *)); }
%typemap(directorin, noblock=1, fragment="quaff_shared_kind") POINTER, POINTER & { $input = quaff::Convert< POINTER >::cast($1, $descriptor(HOLDER *)); }
%typemap(directorin, noblock=1, fragment="quaff_shared_kind") POINTER *, POINTER *& {
  $input = $1 ? quaff::Convert< POINTER >::cast(*$1, $descriptor(HOLDER *)) : SWIG_Py_Void();
}
%typemap(directorout, fragment="quaff_shared_kind") POINTER {
  quaff::Held< POINTER > quaff_held;
  %check_result(quaff::Convert< POINTER >::load($input, quaff_held, $descriptor(HOLDER *)));
  $result = quaff_held.take();
}
%enddef

%define %shared_ptr(TYPE...)
%fragment("quaff_shared_kind");
%naturalvar TYPE;
%feature("smartptr", noblock=1, shared=1) TYPE { SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE > }
%quaff_shared_typemaps(%quaff_holder(TYPE), SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE >)
%quaff_shared_typemaps(%quaff_holder(TYPE), SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE const >)
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, equivalent="TYPE *", noblock=1)
    %quaff_shared_forms(TYPE), %quaff_shared_forms(TYPE const) {
  $1 = SWIG_CheckState(SWIG_ConvertPtr($input, NULL, $descriptor(%quaff_holder(TYPE) *), 0));
}
%enddef
#define %quaff_holder(TYPE...) SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE >
#define %quaff_shared_forms(TYPE...) %quaff_holder(TYPE), %quaff_holder(TYPE) &, %quaff_holder(TYPE) &&, %quaff_holder(TYPE) *, %quaff_holder(TYPE) *&
