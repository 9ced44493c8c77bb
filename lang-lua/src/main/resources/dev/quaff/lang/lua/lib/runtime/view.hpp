namespace quaff {
namespace {
/* The characters stay those of the Lua string. */
template <class View> struct ConvertView {
  static int load(Source from, Held<View> &out) { return load_text(from, out); }
  static void push(lua_State *L, const View &view, bool) { lua_pushlstring(L, view.data() ? view.data() : "", static_cast<size_t>(view.size())); }
};
} // namespace
} // namespace quaff
