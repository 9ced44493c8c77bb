/* %shared_ptr(Class): every proxy of the class holds it by a shared pointer of its own. Use it before
   the class is declared, and for all the classes of a hierarchy. The language defines
   %proxy_shared_class, which gives the class its code typemaps, and %proxy_package_access. */
%include <shared_ptr_names.swg>

%fragment("SWIG_null_deleter", "runtime", provides="SWIG_null_deleter, SWIG_NO_NULL_DELETER_, SWIG_NO_NULL_DELETER_0, SWIG_NO_NULL_DELETER_1") %{
struct SWIG_null_deleter {
  void operator()(const void *) const {}
};
#define SWIG_NO_NULL_DELETER_0 , SWIG_null_deleter()
#define SWIG_NO_NULL_DELETER_1
#define SWIG_NO_NULL_DELETER_SWIG_POINTER_NEW
#define SWIG_NO_NULL_DELETER_SWIG_POINTER_OWN
%}

/* The object itself, whose handles point to a HELD. */
%define %proxy_shared_object(HELD, TYPE...)
%proxy_object("$&proxyclass", getCPtr, "true", "$keepalive", TYPE)
%proxy_object("$proxyclass", getCPtr, "true", "$keepalive", TYPE *, TYPE &, TYPE &&)
%proxy_object("$*proxyclass", getCPtr, "true", "", TYPE *const &)
%proxy_lent("$&proxyclass", "true", 1, TYPE)
%proxy_lent("$proxyclass", "true", 1, TYPE *, TYPE &, TYPE &&)
%proxy_lent("$*proxyclass", "true", 1, TYPE *const &)
%typemap(in) TYPE (HELD *smartarg = 0) %{
  smartarg = (HELD *)QUAFF_TO_POINTER($input);
  if (!smartarg || !smartarg->get()) QUAFF_NULL_REFERENCE("$1_type");
  quaff::assign($1, *smartarg->get());
%}
%typemap(in) TYPE * (HELD *smartarg = 0) %{
  smartarg = (HELD *)QUAFF_TO_POINTER($input);
  $1 = smartarg ? smartarg->get() : 0;
%}
%typemap(in) TYPE &, TYPE && %{
  $1 = $input ? ((HELD *)QUAFF_TO_POINTER($input))->get() : 0;
  if (!$1) QUAFF_NULL_REFERENCE("$1_type");
%}
%typemap(in) TYPE *const & ($*1_ltype temp = 0) %{
  temp = $input ? ((HELD *)QUAFF_TO_POINTER($input))->get() : 0;
  $1 = &temp;
%}
%typemap(out) TYPE "$result = QUAFF_TO_HANDLE(new HELD(new $1_ltype(quaff::pass($1))));"
%typemap(out) TYPE *, TYPE &, TYPE && "if ($1) $result = QUAFF_TO_HANDLE(quaff::share< HELD >((void *)$1, $owner));"
%typemap(out) TYPE *const & "if (*$1) $result = QUAFF_TO_HANDLE(quaff::share< HELD >((void *)*$1, $owner));"
%typemap(directorin) TYPE "$input = QUAFF_TO_HANDLE(new HELD(new $1_ltype(quaff::pass($1))));"
%typemap(directorin) TYPE *, TYPE *const & "if ($1) $input = QUAFF_TO_HANDLE(quaff::share< HELD >((void *)$1, 0));"
%typemap(directorin) TYPE &, TYPE && "$input = QUAFF_TO_HANDLE(quaff::share< HELD >((void *)quaff::address($1), 0));"
%typemap(directorout) TYPE %{
  quaff_upcall.holds_result();
  if (!$input) QUAFF_NULL_REFERENCE("the overrider's result for $1_type");
  quaff::assign($result, *((HELD *)QUAFF_TO_POINTER($input))->get());
%}
%typemap(directorout, warning=SWIGWARN_TYPEMAP_DIRECTOROUT_PTR_MSG) TYPE * %{
  quaff_upcall.holds_result();
  $result = $input ? ((HELD *)QUAFF_TO_POINTER($input))->get() : 0;
%}
%typemap(directorout, warning=SWIGWARN_TYPEMAP_DIRECTOROUT_PTR_MSG) TYPE &, TYPE && %{
  quaff_upcall.holds_result();
  if (!$input) QUAFF_NULL_REFERENCE("the overrider's result for $1_type");
  $result = ((HELD *)QUAFF_TO_POINTER($input))->get();
%}
%typemap(directorout, warning=SWIGWARN_TYPEMAP_DIRECTOROUT_PTR_MSG) TYPE *const & %{
  static thread_local $*1_ltype quaff_kept;
  quaff_upcall.holds_result();
  quaff_kept = $input ? ((HELD *)QUAFF_TO_POINTER($input))->get() : 0;
  $result = &quaff_kept;
%}
%enddef

/* A shared POINTER to the object, or to it as a constant. */
%define %proxy_shared_pointer(CLASS, HELD, POINTER...)
%naturalvar POINTER;
%proxy_object(CLASS, getCPtr, "true", "", POINTER, POINTER &, POINTER &&, POINTER *, POINTER *&)
%proxy_lent(CLASS, "true", 1, POINTER, POINTER &, POINTER &&, POINTER *, POINTER *&)
%typemap(in) POINTER (POINTER spare) "$1 = *quaff::lend((HELD *)QUAFF_TO_POINTER($input), spare);"
%typemap(in) POINTER & (POINTER spare), POINTER * (POINTER spare) "$1 = quaff::lend((HELD *)QUAFF_TO_POINTER($input), spare);"
%typemap(in) POINTER && (POINTER spare) %{
  spare = *quaff::lend((HELD *)QUAFF_TO_POINTER($input), spare);
  $1 = &spare;
%}
%typemap(in) POINTER *& (POINTER spare, $*1_ltype temp = 0) %{
  temp = quaff::lend((HELD *)QUAFF_TO_POINTER($input), spare);
  $1 = &temp;
%}
%typemap(out) POINTER "$result = QUAFF_TO_HANDLE(quaff::hold< HELD >($1));"
%typemap(out) POINTER &, POINTER && "$result = QUAFF_TO_HANDLE(quaff::hold< HELD >(*$1));"
%typemap(out) POINTER * %{
  if ($1) $result = QUAFF_TO_HANDLE(quaff::hold< HELD >(*$1));
  if ($owner) delete $1;
%}
%typemap(out) POINTER *& "if (*$1) $result = QUAFF_TO_HANDLE(quaff::hold< HELD >(**$1));"
%typemap(directorin) POINTER, POINTER &, POINTER && "$input = QUAFF_TO_HANDLE(quaff::hold< HELD >($1));"
%typemap(directorin) POINTER *, POINTER *& "if ($1) $input = QUAFF_TO_HANDLE(quaff::hold< HELD >(*$1));"
%typemap(directorout) POINTER (POINTER spare) %{
  quaff_upcall.holds_result();
  $result = *quaff::lend((HELD *)QUAFF_TO_POINTER($input), spare);
%}
%typemap(directorout) POINTER & (POINTER spare), POINTER && (POINTER spare), POINTER * (POINTER spare) %{
  static thread_local POINTER quaff_kept;
  quaff_upcall.holds_result();
  quaff_kept = *quaff::lend((HELD *)QUAFF_TO_POINTER($input), spare);
  $result = &quaff_kept;
%}
%template() POINTER;
%enddef

%define %proxy_shared(POINTER, CONSTRUCTOR_ACCESS, POINTER_ACCESS, TYPE...)
%feature("smartptr", noblock=1) TYPE { POINTER< TYPE > }
%proxy_shared_object(%arg(POINTER< TYPE >), TYPE)
%proxy_shared_pointer(%proxy_class_of(TYPE), %arg(POINTER< TYPE >), POINTER< TYPE >)
%proxy_shared_pointer(%proxy_class_of(TYPE), %arg(POINTER< TYPE >), POINTER< const TYPE >)
%proxy_shared_class(CONSTRUCTOR_ACCESS, POINTER_ACCESS, TYPE)
%enddef

/* An interface may define SWIG_SHARED_PTR_TYPEMAPS first, to choose the access of the pointer methods. */
%define SWIG_SHARED_PTR_TYPEMAPS_IMPLEMENTATION(CONSTRUCTOR_ACCESS, POINTER_ACCESS, CONST, TYPE...)
%proxy_shared(SWIG_SHARED_PTR_QNAMESPACE::shared_ptr, CONSTRUCTOR_ACCESS, POINTER_ACCESS, TYPE)
%enddef
#ifndef SWIG_SHARED_PTR_TYPEMAPS
#define SWIG_SHARED_PTR_TYPEMAPS(CONST, TYPE...) SWIG_SHARED_PTR_TYPEMAPS_IMPLEMENTATION(%proxy_package_access, %proxy_package_access, CONST, TYPE)
#endif
#define %shared_ptr(TYPE...) SWIG_SHARED_PTR_TYPEMAPS(, TYPE)
