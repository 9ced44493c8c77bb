/* The least that Lua's API allows: nothing is checked, and a member is known by its first letter. */
#include <lua.hpp>

#include "api.h"

static Point *point_at(lua_State *L, int index) { return *static_cast<Point **>(lua_touserdata(L, index)); }

static int call_add(lua_State *L) {
  lua_pushinteger(L, add(static_cast<int>(lua_tointeger(L, 1)), static_cast<int>(lua_tointeger(L, 2))));
  return 1;
}

static int call_dot(lua_State *L) {
  lua_pushnumber(L, point_at(L, 1)->dot(*point_at(L, 2)));
  return 1;
}

/* The upvalue is the metatable. */
static int construct(lua_State *L) {
  Point *made = new Point(lua_tonumber(L, 1), lua_tonumber(L, 2));
  *static_cast<Point **>(lua_newuserdatauv(L, sizeof made, 0)) = made;
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_setmetatable(L, -2);
  return 1;
}

static int collect(lua_State *L) {
  delete point_at(L, 1);
  return 0;
}

static int member(lua_State *L) {
  char letter = *lua_tostring(L, 2);
  if (letter == 'd') {
    lua_pushcfunction(L, call_dot);
  } else {
    lua_pushnumber(L, letter == 'x' ? point_at(L, 1)->x : point_at(L, 1)->y);
  }
  return 1;
}

extern "C" int luaopen_api(lua_State *L) {
  static const luaL_Reg functions[] = {{"add", call_add}, {nullptr, nullptr}};
  static const luaL_Reg metamethods[] = {{"__gc", collect}, {"__index", member}, {nullptr, nullptr}};
  luaL_newlib(L, functions);
  luaL_newlib(L, metamethods);
  lua_pushcclosure(L, construct, 1);
  lua_setfield(L, -2, "Point");
  return 1;
}
