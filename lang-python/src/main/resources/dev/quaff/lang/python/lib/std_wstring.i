/* std::wstring, as str. */
%include <wchar.i>
%include <convertible.swg>

%fragment("quaff_wstring", "runtime", fragment="quaff_wide,quaff_convert") %{
namespace quaff {
namespace {
QUAFF_CONVERT_NUMBER(wchar_t, wchar_t)

template <> struct Convert<std::wstring> {
  static inline int load(PyObject *object, Held<std::wstring> &out) {
    Py_ssize_t size = PyUnicode_Check(object) ? PyUnicode_AsWideChar(object, nullptr, 0) - 1 : -1;
    if (size < 0) {
      return load_wrapped_string(object, out, "std::wstring *");
    }
    return PyUnicode_AsWideChar(object, &out.emplace(static_cast<size_t>(size), L'\0')[0], size), SWIG_OK;
  }
  static inline PyObject *cast(const std::wstring &value) { return SWIG_FromWCharPtrAndSize(value.data(), value.size()); }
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
