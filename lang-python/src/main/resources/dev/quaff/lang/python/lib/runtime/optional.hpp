#include <optional>

namespace quaff {
namespace {
template <class T> struct Convert<std::optional<T>> {
  static int load(PyObject *object, Held<std::optional<T>> &out) {
    Held<Plain<T>> held;
    int result = object == Py_None ? SWIG_OK : quaff::load(object, held);
    if (result >= 0) object == Py_None ? out.emplace() : out.emplace(held.take());
    return result;
  }
  static PyObject *cast(const std::optional<T> &value) { return value ? quaff::cast(*value) : SWIG_Py_Void(); }
  static PyObject *give(std::optional<T> &value) { return value ? quaff::give(*value) : SWIG_Py_Void(); }
};
} // namespace
} // namespace quaff
