#include <optional>

namespace quaff {
namespace {
template <class T> struct Convert<std::optional<T>> {
  static int load(Source from, Held<std::optional<T>> &out) {
    Held<Plain<T>> held;
    if (lua_isnoneornil(from.L, from.index)) return out.emplace(), SWIG_OK;
    int result = quaff::load(from, held);
    if (result >= 0) out.emplace(held.take());
    return result;
  }
  static void push(lua_State *L, const std::optional<T> &value, bool last) { value ? quaff::push(L, *value, last) : lua_pushnil(L); }
};
} // namespace
} // namespace quaff
