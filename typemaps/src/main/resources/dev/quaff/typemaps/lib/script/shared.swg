/* %shared_ptr(Class). A language first defines %quaff_to_shared and %quaff_from_shared, and the
   fragment quaff_shared_kind, which they need. */
%fragment("SWIG_null_deleter", "runtime") %{
/* A deleter for a shared pointer that owns nothing. */
struct SWIG_null_deleter {
  void operator()(const void *) const {}
};
#define SWIG_NO_NULL_DELETER_0 , SWIG_null_deleter()
#define SWIG_NO_NULL_DELETER_1
#define SWIG_NO_NULL_DELETER_SWIG_POINTER_NEW
#define SWIG_NO_NULL_DELETER_SWIG_POINTER_OWN
%}

%fragment("quaff_sharing", "runtime", fragment="quaff_convert,SWIG_null_deleter") %{
namespace quaff {
/* Lends an object's own shared pointer if it has the very type, and otherwise copies it. The pointer may be null. */
template <class Wanted, class Holder> static void hold_shared(Held<Wanted> &out, Holder *holder, bool is_temporary) {
  if (holder && !is_temporary && std::is_same<Holder, Wanted>::value) {
    out.borrow(static_cast<Wanted *>(static_cast<void *>(holder)));
  } else if (holder) {
    out.emplace(*holder);
  } else {
    out.emplace();
  }
}
}
%}

%define %quaff_shared_typemaps(HOLDER, POINTER...)
%naturalvar POINTER;
%typemap(in, noblock=1, fragment="quaff_shared_kind", slot="QUAFF_SHARED_SLOT($descriptor(HOLDER *), POINTER)", holds="object") POINTER {
  {
    quaff::Held< POINTER > quaff_held;
    %check_argument(%quaff_to_shared($input, quaff_held, $descriptor(HOLDER *), POINTER));
    $1 = quaff_held.take();
  }
}
%typemap(in, noblock=1, fragment="quaff_shared_kind", slot="QUAFF_SHARED_SLOT($descriptor(HOLDER *), POINTER)", holds="pointer")
    POINTER & (quaff::Held< POINTER > held), POINTER && (quaff::Held< POINTER > held), POINTER * (quaff::Held< POINTER > held) {
  %check_argument(%quaff_to_shared($input, held, $descriptor(HOLDER *), POINTER));
  $1 = held.get();
}
%typemap(in, noblock=1, fragment="quaff_shared_kind") POINTER *& (quaff::Held< POINTER > held, $*1_ltype temp = 0) {
  %check_argument(%quaff_to_shared($input, held, $descriptor(HOLDER *), POINTER));
  temp = held.get();
  $1 = &temp;
}
%typemap(out, noblock=1, keepalive=0, fragment="quaff_shared_kind") POINTER { %set_output(%quaff_from_shared($1, $descriptor(HOLDER *), POINTER)); }
%typemap(out, noblock=1, keepalive=0, fragment="quaff_shared_kind") POINTER &, POINTER &&, POINTER * {
  %set_output(%quaff_from_shared($1 ? *$1 : quaff::Identity< POINTER >(), $descriptor(HOLDER *), POINTER));
}
%typemap(newfree) POINTER * "delete $1;"
%typemap(out, noblock=1, keepalive=0, fragment="quaff_shared_kind") POINTER *& { %set_output(%quaff_from_shared(*$1 ? **$1 : quaff::Identity< POINTER >(), $descriptor(HOLDER *), POINTER)); }
%typemap(varin, fragment="quaff_shared_kind") POINTER {
  quaff::Held< POINTER > quaff_held;
  %check_variable(%quaff_to_shared($input, quaff_held, $descriptor(HOLDER *), POINTER));
  $1 = quaff_held.take();
}
%typemap(varout, noblock=1, fragment="quaff_shared_kind") POINTER { %set_output(%quaff_from_shared($1, $descriptor(HOLDER *), POINTER)); }
%typemap(directorin, noblock=1, fragment="quaff_shared_kind") POINTER, POINTER & { %set_overrider_input(%quaff_from_shared($1, $descriptor(HOLDER *), POINTER)); }
%typemap(directorin, noblock=1, fragment="quaff_shared_kind") POINTER *, POINTER *& {
  %set_overrider_input(%quaff_from_shared($1 ? *$1 : quaff::Identity< POINTER >(), $descriptor(HOLDER *), POINTER));
}
%typemap(directorout, fragment="quaff_shared_kind") POINTER {
  quaff::Held< POINTER > quaff_held;
  %check_result(%quaff_to_shared($input, quaff_held, $descriptor(HOLDER *), POINTER));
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
  $1 = SWIG_CheckState(%quaff_to_pointer($input, NULL, $descriptor(%quaff_holder(TYPE) *), 0));
}
%enddef
#define %quaff_holder(TYPE...) SWIG_SHARED_PTR_QNAMESPACE::shared_ptr< TYPE >
#define %quaff_shared_forms(TYPE...) %quaff_holder(TYPE), %quaff_holder(TYPE) &, %quaff_holder(TYPE) &&, %quaff_holder(TYPE) *, %quaff_holder(TYPE) *&
