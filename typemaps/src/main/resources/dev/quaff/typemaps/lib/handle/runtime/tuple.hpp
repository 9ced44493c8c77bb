#include <tuple>

namespace quaff {
namespace {
template <class... T> struct Convert<std::tuple<T...>> {
  static int load(QuaffHandle object, Held<std::tuple<T...>> &out) { return load(object, out, Indices<sizeof...(T)>()); }
  static QuaffHandle cast(const std::tuple<T...> &value) { return give(value, Indices<sizeof...(T)>()); }
  static QuaffHandle give(std::tuple<T...> &value) { return give(value, Indices<sizeof...(T)>()); }

  template <size_t... Index> static int load(QuaffHandle object, Held<std::tuple<T...>> &out, IndexList<Index...>) {
    QuaffHandle list;
    size_t count = 0;
    if (Quaff_ReadList(object, &list, &count) < 0 || count != sizeof...(T)) return SWIG_TypeError;
    std::tuple<Held<Plain<T>>...> held QUAFF_UNUSED;
    int result = all_loaded({quaff::load(Quaff_ListItem(list, Index), std::get<Index>(held))...});
    if (result >= 0) out.emplace(std::get<Index>(held).take()...);
    return result;
  }

  template <class Tuple, size_t... Index> static QuaffHandle give(Tuple &value, IndexList<Index...>) {
    QuaffHandle list = Quaff_NewList();
    all_loaded({(Quaff_ListAppend(list, quaff::give(std::get<Index>(value))), SWIG_OK)...});
    return list;
  }
};
} // namespace
} // namespace quaff
