#include <filesystem>

namespace quaff {
namespace {
template <> struct Convert<std::filesystem::path> {
  static inline int load(PyObject *object, Held<std::filesystem::path> &out) {
    PyObject *encoded = nullptr;
    if (!PyUnicode_FSConverter(object, &encoded)) return PyErr_Clear(), SWIG_TypeError;
    Ref bytes(encoded);
#ifdef _WIN32
    return out.emplace(std::filesystem::u8path(PyBytes_AS_STRING(encoded))), SWIG_OK;
#else
    return out.emplace(PyBytes_AS_STRING(encoded)), SWIG_OK;
#endif
  }
  static inline PyObject *cast(const std::filesystem::path &path) {
#ifdef _WIN32
    Ref text(PyUnicode_FromWideChar(path.c_str(), -1));
#else
    Ref text(PyUnicode_DecodeFSDefault(path.c_str()));
#endif
    Ref module(text ? PyImport_ImportModule("pathlib") : nullptr);
    return module ? PyObject_CallMethod(module, "Path", "O", text.operator->()) : nullptr;
  }
};
} // namespace
} // namespace quaff
