/* Lua raises an error by longjmp, which runs no destructor. So in the rest of this file, the functions
   that raise one throw instead while a wrapper is running, and the wrapper raises it. */
#if defined(QUAFF_EXCEPTIONS) && !defined(QUAFF_PLAIN_LUA_ERRORS)
namespace quaff {

/* With no function running, lua_error could only end the process. */
SWIGINTERN bool is_caught(lua_State *L) {
  lua_Debug running;
  int top = lua_gettop(L);
  bool caught = !lua_getstack(L, 0, &running) ||
                (lua_getinfo(L, "f", &running) && lua_getupvalue(L, -1, 1) && lua_touserdata(L, -1) == QUAFF_CATCHES);
  lua_settop(L, top);
  return caught;
}

[[noreturn]] SWIGINTERN QUAFF_COLD int raise_error(lua_State *L) {
  if (lua_checkstack(L, 6) && is_caught(L)) throw LuaError(L);
  lua_error(L);
  abort();
}

[[noreturn]] SWIGINTERN QUAFF_COLD int raise_formatted(lua_State *L, const char *format, ...) {
  va_list values;
  va_start(values, format);
  Quaff_PushLocated(L, format, values);
  va_end(values);
  raise_error(L);
}

[[noreturn]] SWIGINTERN QUAFF_COLD int raise_argument(lua_State *L, int index, const char *message) {
  lua_Debug running;
  bool named = lua_getstack(L, 0, &running) && lua_getinfo(L, "n", &running) && running.name;
  int self = named && strcmp(running.namewhat, "method") == 0;
  raise_formatted(L, "bad argument #%d to '%s' (%s)", index - self, named ? running.name : "?", message);
}

SWIGINTERNINLINE void expect(lua_State *L, int index, bool holds, const char *wanted) {
  if (!holds) raise_argument(L, index, lua_pushfstring(L, "%s expected, got %s", wanted, luaL_typename(L, index)));
}

SWIGINTERNINLINE lua_Number check_number(lua_State *L, int index) {
  return expect(L, index, lua_isnumber(L, index), "number"), lua_tonumber(L, index);
}

SWIGINTERNINLINE lua_Integer check_integer(lua_State *L, int index) {
  lua_Integer value = lua_tointeger(L, index);
  if (!value && check_number(L, index) != 0 && LUA_VERSION_NUM >= 503) raise_argument(L, index, "number has no integer representation");
  return value;
}

SWIGINTERNINLINE const char *check_string(lua_State *L, int index, size_t *size) {
  return expect(L, index, lua_isstring(L, index), "string"), lua_tolstring(L, index, size);
}

SWIGINTERNINLINE void check_type(lua_State *L, int index, int type) { expect(L, index, lua_type(L, index) == type, lua_typename(L, type)); }

SWIGINTERNINLINE void call_lua(lua_State *L, int arguments, int results) {
  if (lua_pcall(L, arguments, results, 0) != 0) raise_error(L);
}

} // namespace quaff

#undef QUAFF_RAISE
#define QUAFF_RAISE quaff::raise_error
#undef lua_call
#define lua_call(...) quaff::call_lua(__VA_ARGS__)
#define lua_error(...) quaff::raise_error(__VA_ARGS__)
#define luaL_error(...) quaff::raise_formatted(__VA_ARGS__)
#define luaL_argerror(...) quaff::raise_argument(__VA_ARGS__)
#define luaL_checknumber(...) quaff::check_number(__VA_ARGS__)
#define luaL_checkinteger(...) quaff::check_integer(__VA_ARGS__)
#define luaL_checklstring(...) quaff::check_string(__VA_ARGS__)
#define luaL_checktype(...) quaff::check_type(__VA_ARGS__)
#endif
