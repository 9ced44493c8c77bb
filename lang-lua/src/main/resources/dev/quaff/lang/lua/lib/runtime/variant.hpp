namespace quaff {
namespace {
template <> struct Convert<std::monostate> {
  static inline int load(Source from, Held<std::monostate> &out) { return out.emplace(), lua_isnoneornil(from.L, from.index) ? SWIG_OK : SWIG_TypeError; }
  static inline void push(lua_State *L, std::monostate, bool) { lua_pushnil(L); }
};

template <class... T> struct Convert<std::variant<T...>> {
  static int load(Source from, Held<std::variant<T...>> &out) {
    bool is_number = lua_type(from.L, from.index) == LUA_TNUMBER;
    Kind kind = !is_number ? Kind::other : Quaff_As_long_SS_long(from.L, from.index, nullptr) == SWIG_OK ? Kind::integer : Kind::real;
    return load_alternative(out, kind, [from](auto &held) { return quaff::load(from, held); }, std::index_sequence_for<T...>());
  }
  static void push(lua_State *L, const std::variant<T...> &value, bool last) {
    std::visit([=](const auto &held) { quaff::push(L, held, last); }, value);
  }
};
} // namespace
} // namespace quaff
