/* std::wstring as the language's own string. */
%include <proxy/std_strings.swg>
%include <wchar.i>
%fragment("<string>");

namespace std {
%proxy_string_class(wstring, wchar_t, WIDE, "quaff_wide", "null wstring")
%proxy_wide(wstring, const wstring &)
%typemap(throws, fragment="quaff_wide_message") wstring, const wstring & %{
  SWIG_exception_fail(SWIG_RuntimeError, quaff::narrow($1.c_str(), $1.size()).c_str());
%}
}
