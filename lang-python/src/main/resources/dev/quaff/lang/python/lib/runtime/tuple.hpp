#include <tuple>

namespace quaff {
namespace {
template <class... T> struct Convert<std::tuple<T...>> {
  static int load(PyObject *object, Held<std::tuple<T...>> &out) { return load(object, out, Indices<sizeof...(T)>()); }
  static PyObject *cast(const std::tuple<T...> &value) { return give(value, Indices<sizeof...(T)>()); }
  static PyObject *give(std::tuple<T...> &value) { return give(value, Indices<sizeof...(T)>()); }

  template <size_t... Index> static int load(PyObject *object, Held<std::tuple<T...>> &out, IndexList<Index...>) {
    Ref items(PyTuple_Check(object) || PyList_Check(object) ? PySequence_Tuple(object) : nullptr);
    if (!items || PyTuple_GET_SIZE(items.operator->()) != sizeof...(T)) return SWIG_TypeError;
    std::tuple<Held<Plain<T>>...> held;
    int result = all_loaded({quaff::load(PyTuple_GET_ITEM(items.operator->(), Index), std::get<Index>(held))...});
    if (result >= 0) out.emplace(std::get<Index>(held).take()...);
    return result;
  }

  template <class Tuple, size_t... Index> static PyObject *give(Tuple &value, IndexList<Index...>) {
    return tuple_of({Ref(quaff::give(std::get<Index>(value)))...});
  }
};
} // namespace
} // namespace quaff
