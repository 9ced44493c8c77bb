namespace quaff {
namespace {
template <> struct Convert<std::monostate> {
  static inline int load(PyObject *object, Held<std::monostate> &out) { return out.emplace(), object == Py_None ? SWIG_OK : SWIG_TypeError; }
  static inline PyObject *cast(std::monostate) { return SWIG_Py_Void(); }
};

template <class... T> struct Convert<std::variant<T...>> {
  static int load(PyObject *object, Held<std::variant<T...>> &out) {
    Kind kind = PyBool_Check(object) ? Kind::boolean : PyLong_Check(object) ? Kind::integer : PyFloat_Check(object) ? Kind::real : Kind::other;
    return load_alternative(out, kind, [object](auto &held) { return quaff::load(object, held); }, std::index_sequence_for<T...>());
  }
  static PyObject *cast(const std::variant<T...> &value) {
    return std::visit([](const auto &held) { return quaff::cast(held); }, value);
  }
  static PyObject *give(std::variant<T...> &value) {
    return std::visit([](auto &held) { return quaff::give(held); }, value);
  }
};
} // namespace
} // namespace quaff
