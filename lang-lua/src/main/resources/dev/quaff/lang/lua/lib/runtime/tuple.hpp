#include <tuple>

namespace quaff {
namespace {
template <class... T> struct Convert<std::tuple<T...>> {
  static int load(Source from, Held<std::tuple<T...>> &out) { return load(from, out, Indices<sizeof...(T)>()); }
  static void push(lua_State *L, const std::tuple<T...> &value, bool last) { push(L, value, last, Indices<sizeof...(T)>()); }

  template <size_t... Index> static int load(Source from, Held<std::tuple<T...>> &out, IndexList<Index...>) {
    if (!lua_istable(from.L, from.index) || lua_rawlen(from.L, from.index) > sizeof...(T)) return SWIG_TypeError;
    std::tuple<Held<Plain<T>>...> held;
    int result = all_loaded({load_element(from, Index, std::get<Index>(held))...});
    if (result >= 0) out.emplace(std::get<Index>(held).take()...);
    return result;
  }

  template <size_t... Index> static void push(lua_State *L, const std::tuple<T...> &value, bool last, IndexList<Index...>) {
    lua_createtable(L, sizeof...(T), 0);
    all_loaded({(quaff::push(L, std::get<Index>(value), last), lua_rawseti(L, -2, Index + 1), 0)...});
  }
};
} // namespace
} // namespace quaff
