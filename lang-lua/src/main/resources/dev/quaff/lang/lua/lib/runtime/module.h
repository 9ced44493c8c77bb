/* Setting up a module. Unless it says otherwise, a function here has the module on top of the stack. */
#ifndef SWIG_DOSTRING_FAIL
#define SWIG_DOSTRING_FAIL(message) fprintf(stderr, "%s\n", message)
#endif

/* Pops a value onto the end of the list below it, and then the list. */
SWIGINTERN void Quaff_Append(lua_State *L) {
  lua_rawseti(L, -2, (int)lua_rawlen(L, -2) + 1);
  lua_pop(L, 1);
}

/* Lets a descriptor find the metatable on top of the stack. */
SWIGINTERN void Quaff_SetMetatableOf(lua_State *L, swig_type_info *type) {
  lua_pushlightuserdata(L, type);
  lua_pushvalue(L, -2);
  lua_rawset(L, LUA_REGISTRYINDEX);
}

SWIGINTERN void Quaff_AddTypes(lua_State *L, swig_type_info *type) {
  for (; type->name; ++type) {
    Quaff_PushShared(L, QUAFF_KEY("types"), type->name);
    lua_pushlightuserdata(L, type);
    Quaff_Append(L);
    if (Quaff_PushClass(L, type->name)) Quaff_SetMetatableOf(L, type);
    lua_pop(L, 1);
  }
}

/* Makes the metatable on top of the stack that of a type, in each module that has no class for it. */
SWIGINTERN void Quaff_ShareClass(lua_State *L, swig_type_info *type) {
  swig_type_info *twin;
  int metatable = lua_gettop(L), position;
  Quaff_SetMetatableOf(L, type);
  Quaff_PushTable(L, LUA_REGISTRYINDEX, QUAFF_KEY("classes"));
  lua_pushvalue(L, metatable);
  lua_setfield(L, -2, type->name);
  Quaff_PushShared(L, QUAFF_KEY("types"), type->name);
  for (position = 1; (twin = (swig_type_info *)Quaff_AddressAt(L, position)) != NULL; ++position) {
    if (Quaff_Registered(L, twin) == LUA_TNIL) {
      lua_pushvalue(L, metatable);
      Quaff_SetMetatableOf(L, twin);
    }
    lua_settop(L, metatable + 2);
  }
  lua_settop(L, metatable);
}

SWIGINTERN void Quaff_AddClass(lua_State *L, const QuaffClass *type) {
  Quaff_PushScope(L, type->scope);
  Quaff_PushScope(L, type->name);
  Quaff_FillScope(L, type->members);
  Quaff_NewClass(L, type);
  Quaff_ShareClass(L, type->type);
  if (type->type->holder) Quaff_ShareClass(L, type->type->holder);
  lua_pop(L, 3);
}

/* Pushes the module, with all but its constants. */
SWIGINTERN void Quaff_OpenModule(lua_State *L, swig_type_info *types, const QuaffScope *scope, const QuaffClass *type) {
  luaL_checkstack(L, LUA_MINSTACK, SWIG_name);
  lua_pushglobaltable(L);
  lua_pushcfunction(L, SWIG_Lua_type);
  Quaff_RawSetField(L, "swig_type");
  lua_pushcfunction(L, SWIG_Lua_equal);
  Quaff_RawSetField(L, "swig_equals");
  lua_newtable(L);
  Quaff_MakeScope(L);
#ifndef SWIG_LUA_NO_MODULE_GLOBAL
  lua_pushvalue(L, -1);
  lua_setfield(L, -3, SWIG_name);
#endif
  lua_remove(L, -2);
  Quaff_AddTypes(L, types);
  for (; scope->path; ++scope) {
    Quaff_PushScope(L, scope->path);
    Quaff_FillScope(L, scope->members);
    lua_pop(L, 1);
  }
  for (; type->name; ++type) Quaff_AddClass(L, type);
}

/* Puts a nested class's table in that of its outer class, which is on top of the stack. */
SWIGINTERN void Quaff_AddNested(lua_State *L, const char *name, swig_type_info *type) {
  (void)Quaff_Registered(L, type);
  lua_getfield(L, -1, ".static");
  lua_remove(L, -2);
  Quaff_RawSetField(L, name);
}

/* Once the constants are there too, gives classes their flat names and what they inherit. */
SWIGINTERN void Quaff_LinkClasses(lua_State *L, const QuaffClass *type) {
  int module = lua_gettop(L);
  const QuaffMember *base;
  for (; type->name; ++type, lua_settop(L, module)) {
    if (type->has_flat_names) {
      const char *prefix = lua_pushfstring(L, "%s_", type->name);
      lua_pushvalue(L, module);
      Quaff_PushScope(L, type->scope);
      Quaff_PushScope(L, type->name);
      Quaff_MergeScope(L, prefix);
    }
    for (base = type->members; base->name; ++base) {
      if (base->kind == QUAFF_BASE) {
        Quaff_PushShared(L, QUAFF_KEY("derived"), base->name);
        (void)Quaff_Registered(L, type->type);
        Quaff_Append(L);
      }
    }
    (void)Quaff_Registered(L, type->type);
    Quaff_Inherit(L);
  }
}

/* Runs the code of %luacode, which gets the module as its argument. An error does not stop the loading. */
SWIGINTERN void Quaff_RunCode(lua_State *L, const char *code) {
  if (luaL_loadbuffer(L, code, strlen(code), "=" SWIG_name " %luacode") != 0 || (lua_pushvalue(L, -2), lua_pcall(L, 1, 0, 0) != 0)) {
    SWIG_DOSTRING_FAIL(lua_isstring(L, -1) ? lua_tostring(L, -1) : "error in %luacode");
    lua_pop(L, 1);
  }
}
