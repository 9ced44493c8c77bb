/* guards() counts the Guards whose destructor has not run. */
%module unwinding
%include <std_string.i>
%include <lua_fnptr.i>
%include <exception.i>
%{
static int guard_count;
struct Guard {
  Guard() { ++guard_count; }
  Guard(const Guard &) { ++guard_count; }
  ~Guard() { --guard_count; }
};

/* Lua calls these with no wrapper in between, so they must not throw. */
static int native(lua_State *L) { return luaL_error(L, "native %d", (int)luaL_checkinteger(L, 1)); }
%}
%native(native) int native(lua_State *L);

%typemap(in) int checked (Guard outer) {
  Guard inner;
  $1 = (int)luaL_checkinteger(L, $input);
}
%typemap(in) void *needed (Guard outer) "$1 = SWIG_MustGetPtr(L, $input, NULL, 0, $argnum, \"$symname\");"
%exception by_lua_error {
  try { $action } catch (const Guard &) { luaL_error(L, "caught %s", "here"); }
}
%exception by_macro {
  try { $action } catch (const Guard &) { SWIG_exception(SWIG_IOError, "lost"); }
}

%inline %{
inline int guards() { return guard_count; }
inline int by_typemap(const std::string &, int checked) { return checked; }
inline bool by_pointer(void *needed) { return needed; }
inline void by_lua_error(const std::string &) { throw Guard(); }
inline void by_macro(const std::string &) { throw Guard(); }
inline void by_callback(const std::string &, SWIGLUA_FN function) {
  Guard guard;
  SWIGLUA_FN_GET(function);
  lua_call(function.L, 0, 0);
}
inline void by_inner_function(lua_State *L) {
  Guard guard;
  lua_pushcfunction(L, native);
  lua_pushinteger(L, 2);
  lua_call(L, 1, 0);
}
%}
