/* std::string_view, as a string. %string_view(Class) does the same for a class with data(), size() and a
   constructor from the two. An argument is lent for the call, and a result is copied. */
%include <std_string.i>
%include <proxy/adapt.swg>
%include <stored_views.swg>
%{
#if __cplusplus >= 201703L
#include <string_view>
#endif
namespace quaff {
template <class View> View view_of(const std::string &text) { return View(text.data(), text.size()); }
template <class View> std::string text_of(const View &view) { return std::string(view.data(), view.data() + view.size()); }
}
%}

%define %string_view(TYPE...)
%proxy_adapt(std::string, quaff::view_of, quaff::text_of, TYPE)
%quaff_stored_view(TYPE)
%enddef

namespace std { class string_view; }
%string_view(std::string_view)
