/* std::string_view, as a string. %string_view(Class) does the same for a class with data(), size() and a
   constructor from the two. An argument is lent for the call, and a result is copied. */
%include <natural.swg>
%include <stored_views.swg>
%fragment("quaff_view", "runtime", fragment="quaff_convert") %contents "runtime/view.hpp"

%define %string_view(TYPE...)
%fragment(`quaff_view TYPE`, "extensions", fragment="quaff_view") %{
namespace quaff {
namespace {
template <> struct Convert< TYPE > : ConvertView< TYPE > {};
}
}
%}
%fragment(`quaff_view TYPE`);
%feature("container") TYPE;
%quaff_natural(SWIG_TYPECHECK_STDSTRING, "quaff_view", TYPE)
%quaff_stored_view(TYPE)
%enddef

namespace std { class string_view; }
%fragment("quaff_string_view", "runtime", fragment="quaff_view") %{
#if __cplusplus >= 201703L
#include <string_view>
namespace quaff {
namespace {
template <> struct Convert<std::string_view> : ConvertView<std::string_view> {};
}
}
#endif
%}
%fragment("quaff_string_view");
%quaff_natural(SWIG_TYPECHECK_STDSTRING, "quaff_view", std::string_view)
%quaff_stored_view(std::string_view)
