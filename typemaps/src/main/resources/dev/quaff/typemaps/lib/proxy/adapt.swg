/* A type that crosses as another does. OUT(value) makes the carrier, and IN<TYPE>(carrier) the value, which
   may point into it. TYPE may be a template's name alone, for all its instances. */
%define %proxy_adapt(CARRIER, IN, OUT, TYPE...)
%naturalvar TYPE;
%apply CARRIER { TYPE, const TYPE &, TYPE && };
%typemap(in, noblock=1) TYPE (CARRIER carrier) {
  $typemap(in, CARRIER, 1=carrier)
  $1 = IN< $1_ltype >(carrier);
}
%typemap(in, noblock=1) const TYPE & (CARRIER carrier, quaff::Local< $*1_ltype > temp), TYPE && (CARRIER carrier, quaff::Local< $*1_ltype > temp) {
  $typemap(in, CARRIER, 1=carrier)
  temp = IN< $*1_ltype >(carrier);
  $1 = &temp;
}
%typemap(out) TYPE {
  CARRIER quaff_carrier = OUT(quaff::pass($1));
  $typemap(out, CARRIER, 1=quaff_carrier)
}
%typemap(out) const TYPE &, TYPE && {
  CARRIER quaff_carrier = OUT(*$1);
  $typemap(out, CARRIER, 1=quaff_carrier)
}
%typemap(directorin, noblock=1) TYPE (CARRIER carrier), const TYPE & (CARRIER carrier), TYPE && (CARRIER carrier) {
  carrier = OUT($1);
  $typemap(directorin, CARRIER, 1=carrier)
}
%typemap(directorout) TYPE {
  static thread_local CARRIER quaff_carrier;
  $typemap(directorout, CARRIER, result=quaff_carrier)
  $result = IN< $1_ltype >(quaff_carrier);
}
%typemap(directorout) const TYPE &, TYPE && {
  static thread_local CARRIER quaff_carrier;
  static thread_local quaff::Local< $*1_ltype > quaff_kept;
  $typemap(directorout, CARRIER, result=quaff_carrier)
  quaff_kept = IN< $*1_ltype >(quaff_carrier);
  $result = &quaff_kept;
}
%enddef

%fragment("quaff_handles", "runtime") %contents "runtime/handles.hpp"

/* Even %template() gives such a template's instance a class. */
%define %proxy_helper_template(NAME)
%feature("alwaysnamed") NAME;
%feature("nodefault") NAME;
%naturalvar NAME;
%enddef

/* For use in a class template whose instances become the language's own values. One crosses as a handle
   that owns it, and the class's static functions build it and take it apart. */
%define %proxy_helper(NAME)
  %fragment("quaff_handles");
  %proxy_adapt(long long, quaff::take_handle, quaff::new_handle, NAME)
  %typemap(quaffhelper) NAME "$&proxyclass"
%enddef

/* %proxy_list(MACRO, 0, 1) is MACRO(0), MACRO(1). */
#define %proxy_list(MACRO, ...) __QUAFF_EACH__(comma, MACRO, __VA_ARGS__)

/* As %foreach, with each item on a line of its own. */
#define %proxy_lines(MACRO, ...) __QUAFF_EACH__(line, MACRO, __VA_ARGS__)

/* A string of some text, with its macros expanded. */
#define %proxy_text(TEXT...) %str(TEXT)

#define %proxy_parameter(N) class T##N
#define %proxy_type(N) T##N
#define %proxy_name(N) value##N
#define %proxy_declared(N) T##N value##N

/* MACRO(0), MACRO(0, 1) and so on, for up to eight types. */
%define %proxy_each_count(MACRO)
MACRO(0)
MACRO(0, 1)
MACRO(0, 1, 2)
MACRO(0, 1, 2, 3)
MACRO(0, 1, 2, 3, 4)
MACRO(0, 1, 2, 3, 4, 5)
MACRO(0, 1, 2, 3, 4, 5, 6)
MACRO(0, 1, 2, 3, 4, 5, 6, 7)
%enddef

/* The language's part. It defines %proxy_path, %proxy_duration and %proxy_time, which take a pattern; and
   %proxy_optional, %proxy_variant, %proxy_tuple, %proxy_function and %proxy_span, for use in those classes. */
%include <natural.swg>
