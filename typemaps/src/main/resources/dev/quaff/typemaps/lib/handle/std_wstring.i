/* std::wstring, as a string. */
%include <wchar.i>
%include <convertible.swg>

%fragment("quaff_wstring", "runtime", fragment="quaff_wide,quaff_convert") %{
namespace quaff {
namespace {
QUAFF_CONVERT_NUMBER(wchar_t, wchar_t)

template <> struct Convert<std::wstring> {
  static inline int load(QuaffHandle object, Held<std::wstring> &out) {
    wchar_t *text = nullptr;
    size_t size = 0;
    if (load_wrapped(object, out) >= 0) return SWIG_OK;
    int result = SWIG_AsWCharPtrAndSize(object, &text, &size, nullptr);
    if (text) out.emplace(std::unique_ptr<wchar_t[]>(text).get(), size - 1);
    return text || result < 0 ? result : SWIG_NullReferenceError;
  }
  static inline QuaffHandle cast(const std::wstring &value) { return SWIG_FromWCharPtrAndSize(value.data(), value.size()); }
};
}
}
%}
%fragment("quaff_wstring");

#ifdef QUAFF_STD_BASIC_STRING
%quaff_wrap_string(wstring, wchar_t)
#else
namespace std {
class wstring;
template <class C> class basic_string;
}
#endif
%quaff_value_class(SWIG_TYPECHECK_STDUNISTRING, "quaff_wstring", std::wstring)
%quaff_convertible(SWIG_TYPECHECK_STDUNISTRING, "quaff_wstring", std::basic_string<wchar_t>)
