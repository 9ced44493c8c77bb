/* swig_subclass(Class, methods): Lua classes that override virtual methods. A subclass is the table of
   its methods. Each of its objects has a table for its own fields, whose metatable leads to the subclass. */

/* Pushes what the object at an index, or a subclass that it belongs to, has for the key on top of the
   stack; and tells whether there is anything. It runs no Lua code. */
SWIGINTERN int Quaff_PushOwnMember(lua_State *L, int object) {
  int key = lua_gettop(L);
  Quaff_PushUserValue(L, object);
  while (lua_istable(L, -1) && !luaL_getmetafield(L, -1, ".instance")) {
    lua_pushvalue(L, key);
    if (Quaff_RawGet(L, -2) != LUA_TNIL) {
      lua_remove(L, -2);
      return 1;
    } else if (luaL_getmetafield(L, -2, "__index")) {
      lua_replace(L, key + 1);
      lua_pop(L, 1);
    }
  }
  lua_settop(L, key);
  return 0;
}

SWIGINTERN int Quaff_IndexSubclassed(lua_State *L) {
  luaL_argcheck(L, Quaff_ToObject(L, 1), 1, "not a wrapped object");
  lua_settop(L, 2);
  return Quaff_PushOwnMember(L, 1) ? 1 : Quaff_Index(L);
}

SWIGINTERN int Quaff_AssignSubclassed(lua_State *L) {
  luaL_argcheck(L, Quaff_ToObject(L, 1), 1, "not a wrapped object");
  lua_settop(L, 3);
  lua_pushvalue(L, 2);
  if (Quaff_RawGet(L, QUAFF_MEMBERS) == LUA_TLIGHTUSERDATA || (lua_type(L, 2) != LUA_TSTRING && luaL_getmetafield(L, 1, "__setitem"))) {
    return Quaff_Assign(L);
  }
  lua_settop(L, 3);
  Quaff_PushUserValue(L, 1);
  lua_replace(L, 1);
  lua_rawset(L, 1);
  return 0;
}

/* Replaces a class or a subclass on top of the stack with the metatable of its objects. That of a
   subclass is made for the first object, so that it has the metamethods that were defined until then. */
SWIGINTERN void Quaff_ToInstanceMetatable(lua_State *L) {
  int subclass = lua_gettop(L);
  luaL_checkstack(L, LUA_MINSTACK, "subclasses");
  if (!luaL_getmetafield(L, subclass, ".instance") && !luaL_getmetafield(L, subclass, ".objects")) {
    lua_getmetatable(L, subclass);
    lua_newtable(L);
    lua_pushvalue(L, subclass);
    Quaff_CopyMetamethods(L);
    /* The C++ object must be freed, and its members found, whatever the subclass defines. */
    lua_pushnil(L);
    lua_setfield(L, -2, "__gc");
    lua_pushvalue(L, -1);
    lua_getfield(L, subclass + 1, "__index");
    Quaff_ToInstanceMetatable(L);
    Quaff_CopyMissing(L, "");
    lua_getfield(L, -1, ".fn");
    Quaff_SetMetamethod(L, "__index", Quaff_IndexSubclassed);
    lua_getfield(L, -1, ".fn");
    Quaff_SetMetamethod(L, "__newindex", Quaff_AssignSubclassed);
    lua_createtable(L, 0, 1);
    lua_pushvalue(L, subclass);
    lua_setfield(L, -2, "__index");
    lua_setfield(L, -2, ".fields");
    lua_pushvalue(L, -1);
    lua_setfield(L, subclass + 1, ".objects");
  }
  lua_replace(L, subclass);
  lua_settop(L, subclass);
}

/* Replaces the new object on top of the stack with one that has room for a table of its own members. */
SWIGINTERN swig_lua_userdata *Quaff_WithUserValue(lua_State *L) {
  swig_lua_userdata *first = Quaff_ToObject(L, -1), *object = (swig_lua_userdata *)Quaff_NewUserdata(L, sizeof *object, 1);
  *object = *first;
  first->own = 0;
  lua_getmetatable(L, -2);
  lua_setmetatable(L, -2);
  lua_replace(L, -2);
  return object;
}

/* Pops a subclass, and makes the director below it one of that. */
SWIGINTERN void Quaff_JoinSubclass(lua_State *L) {
  swig_lua_userdata *object = Quaff_ToObject(L, -2);
  Quaff_ToInstanceMetatable(L);
  lua_newtable(L);
  lua_getfield(L, -2, ".fields");
  lua_setmetatable(L, -2);
  Quaff_SetUserValue(L, -3);
  lua_setmetatable(L, -2);
  object->link->overridable = 1;
  /* C++ may own it already, and must now keep it alive. */
  Quaff_SetOwned(object, object->own);
}

SWIGINTERN int Quaff_Subclass(lua_State *L) {
  const QuaffClass *type = NULL;
  if (lua_isnoneornil(L, 2)) {
    lua_settop(L, 1);
    lua_newtable(L);
  }
  luaL_argcheck(L, lua_istable(L, 2) && !lua_getmetatable(L, 2), 2, "a table that has no metatable expected");
  if (lua_istable(L, 1) && (luaL_getmetafield(L, 1, ".instance") || lua_getmetatable(L, 1))) type = Quaff_ClassOf(L, -1);
  luaL_argcheck(L, type && type->is_director, 1, "a class with the feature \"director\" expected");
  lua_createtable(L, 0, 4);
  lua_pushvalue(L, 1);
  lua_setfield(L, -2, "__index");
  lua_pushlightuserdata(L, (void *)type);
  lua_setfield(L, -2, ".class");
  /* A constructor's wrapper tells a subclass by the third upvalue. */
  lua_pushlightuserdata(L, QUAFF_CATCHES);
  lua_pushlightuserdata(L, (void *)type);
  lua_pushvalue(L, 2);
  lua_pushcclosure(L, Quaff_Construct, 3);
  lua_setfield(L, -2, "__call");
  lua_setmetatable(L, 2);
  lua_settop(L, 2);
  return 1;
}

/* Lets the director on top of the stack, which the class itself has made, have overriders. All such objects of a
   class share one subclass that has no members. */
SWIGINTERN void Quaff_MakeOverridable(lua_State *L) {
  lua_getmetatable(L, -1);
  lua_getfield(L, -1, ".empty_subclass");
  if (lua_isnil(L, -1)) {
    lua_pop(L, 1);
    lua_pushcfunction(L, Quaff_Subclass);
    lua_getfield(L, -2, ".static");
    lua_call(L, 1, 1);
    lua_pushvalue(L, -1);
    lua_setfield(L, -3, ".empty_subclass");
  }
  lua_remove(L, -2);
  Quaff_JoinSubclass(L);
}
