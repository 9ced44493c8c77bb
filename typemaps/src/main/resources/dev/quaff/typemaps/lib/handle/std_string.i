/* std::string, as a string. A non-const reference or a pointer to one needs INPUT, OUTPUT or INOUT. */
%include <convertible.swg>
%{
#include <string>
%}

#ifdef QUAFF_STD_BASIC_STRING
%quaff_wrap_string(string, char)
#else
namespace std {
class string;
template <class C> class basic_string;
}
#endif
%quaff_value_class(SWIG_TYPECHECK_STDSTRING, "quaff_convert", std::string)
%quaff_convertible(SWIG_TYPECHECK_STDSTRING, "quaff_convert", std::basic_string<char>)

/* Much existing typemap code calls these without asking for them. */
%fragment(SWIG_From_frag(std::string));
%fragment(SWIG_AsVal_frag(std::string));
%fragment(SWIG_AsPtr_frag(std::string));
