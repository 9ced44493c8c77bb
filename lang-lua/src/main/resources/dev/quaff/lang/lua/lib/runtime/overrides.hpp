/* swig_override, swig_derive and swig_get_override, by which one object gets overriders of its own. */

/* Checks that the first argument is a director, and pushes the table of its own members. */
SWIGINTERN void Quaff_PushOverriders(lua_State *L) {
  swig_lua_userdata *object = Quaff_ToObject(L, 1);
  luaL_argcheck(L, object && object->link, 1, "an object that Lua has made of a class with the feature \"director\" expected");
  if (!object->link->overridable) {
    lua_pushvalue(L, 1);
    Quaff_MakeOverridable(L);
    lua_pop(L, 1);
  }
  Quaff_PushUserValue(L, 1);
}

SWIGINTERN int Quaff_Override(lua_State *L) {
  luaL_argcheck(L, lua_type(L, 2) == LUA_TSTRING, 2, "a method's name expected");
  luaL_argcheck(L, lua_isfunction(L, 3) || lua_isnil(L, 3), 3, "a function or nil expected");
  lua_settop(L, 3);
  Quaff_PushOverriders(L);
  lua_insert(L, 2);
  lua_rawset(L, 2);
  lua_settop(L, 1);
  return 1;
}

SWIGINTERN int Quaff_Derive(lua_State *L) {
  luaL_argcheck(L, lua_istable(L, 2), 2, "a table of functions expected");
  lua_settop(L, 2);
  Quaff_PushOverriders(L);
  for (lua_pushnil(L); lua_next(L, 2); lua_settop(L, 4)) {
    if (lua_type(L, 4) == LUA_TSTRING && lua_isfunction(L, 5)) {
      lua_pushvalue(L, 4);
      lua_insert(L, 5);
      lua_rawset(L, 3);
    }
  }
  lua_settop(L, 1);
  return 1;
}

SWIGINTERN int Quaff_GetOverride(lua_State *L) {
  swig_lua_userdata *object = Quaff_ToObject(L, 1);
  lua_settop(L, 2);
  if (!object || !object->link || !object->link->overridable || !Quaff_PushOwnMember(L, 1) || !lua_isfunction(L, -1)) lua_pushnil(L);
  return 1;
}

SWIGINTERN void Quaff_OpenDirectors(lua_State *L) {
  static const luaL_Reg globals[] = {{"swig_subclass", Quaff_Subclass},
                                     {"swig_override", Quaff_Override},
                                     {"swig_derive", Quaff_Derive},
                                     {"swig_get_override", Quaff_GetOverride}};
  lua_pushglobaltable(L);
  for (const luaL_Reg &global : globals) {
    lua_pushcfunction(L, global.func);
    Quaff_RawSetField(L, global.name);
  }
  /* Each director's object, which this must not keep alive. */
  Quaff_PushTable(L, LUA_REGISTRYINDEX, QUAFF_KEY("directors"));
  lua_createtable(L, 0, 1);
  lua_pushliteral(L, "v");
  lua_setfield(L, -2, "__mode");
  lua_setmetatable(L, -2);
  lua_pop(L, 2);
}
