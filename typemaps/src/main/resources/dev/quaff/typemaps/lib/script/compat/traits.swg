/* The swig:: traits, by which an interface converts a type of its own inside containers, and their macros. */
%fragment("StdTraits", "header", fragment="quaff_convert") ""
%fragment("quaff_traits", "runtime", fragment="quaff_convert",
          provides="traits, traits_from, traits_from_ptr, traits_asptr, traits_asval, traits_as, traits_check, traits_info,"
                   "type_name, from_ptr, pointer_category, value_category, noconst_traits") %contents "compat/traits.hpp"
#undef SWIG_Traits_frag
#define SWIG_Traits_frag(type...) "StdTraits" {type}

/* Lets swig::from, swig::as and their kin convert a wrapped class. */
%define %traits_swigtype(TYPE...)
%fragment("quaff_described" {TYPE}, "init") { quaff::describe((TYPE *)0, $descriptor(TYPE *)); }
%fragment(SWIG_Traits_frag(TYPE), "header", fragment="StdTraits", fragment="quaff_described" {TYPE}) ""
%enddef

/* An enumeration converts without help. */
#define %traits_enum(TYPE...)

/* Makes them, and the containers, convert a type by SWIG_AsVal(TYPE) and SWIG_From(TYPE). */
%define %traits_ptypen(TYPE...)
%fragment(SWIG_Traits_frag(TYPE), "header", fragment=SWIG_AsVal_frag(TYPE), fragment=SWIG_From_frag(TYPE), fragment="quaff_traits") {
namespace swig {
template <> struct traits_asval< TYPE > {
  static int asval(QuaffHandle object, TYPE *out) { return SWIG_AsVal(TYPE)(object, out); }
};
template <> struct traits_from< TYPE > {
  static QuaffHandle from(quaff::Identity< TYPE > const &value) { return SWIG_From(TYPE)(value); }
};
}
}
%enddef

/* Typemaps that convert by the traits. */
%define %typemap_traits(PRECEDENCE, TYPE...)
%fragment(SWIG_Traits_frag(TYPE));
%quaff_convertible(PRECEDENCE, "quaff_convert", TYPE)
%enddef
#define %typemap_traits_ptr(PRECEDENCE, TYPE...) %typemap_traits(PRECEDENCE, TYPE)
