/* The tables of a module, of its namespaces and of its classes' static members. */
enum { QUAFF_FUNCTION, QUAFF_NATIVE, QUAFF_VARIABLE, QUAFF_METHOD, QUAFF_FIELD, QUAFF_BASE };

/* A list of members ends with a null name. That of a base is its descriptor's. */
typedef struct QuaffMember {
  const char *name;
  int kind;
  lua_CFunction call; /* For a variable or a field, the getter. */
  lua_CFunction set;
} QuaffMember;

typedef struct QuaffScope {
  const char *path; /* From the module, with dots. */
  const QuaffMember *members;
} QuaffScope;

SWIGINTERN int Quaff_Immutable(lua_State *L QUAFF_UNUSED) {
#ifdef SWIGLUA_IGNORE_SET_IMMUTABLE
  return 0;
#else
  lua_pushliteral(L, "This variable is immutable");
  return Quaff_Raise(L);
#endif
}

SWIGINTERN void Quaff_PushWrapper(lua_State *L, lua_CFunction wrapper) {
  lua_pushlightuserdata(L, QUAFF_CATCHES);
  lua_pushcclosure(L, wrapper, 1);
}

/* Pops a value into the table below it, whatever metatable that has. */
SWIGINTERN void Quaff_RawSetField(lua_State *L, const char *name) {
  lua_pushstring(L, name);
  lua_insert(L, -2);
  lua_rawset(L, -3);
}

/* Pushes a table that the metatable of another holds. */
SWIGINTERN void Quaff_PushMetaTable(lua_State *L, int owner, const char *name) {
  lua_getmetatable(L, owner);
  Quaff_PushTable(L, -1, name);
  lua_remove(L, -2);
}

/* The upvalue is the table of getters. A class's table also offers its methods, for calls to a base. */
SWIGINTERN int Quaff_IndexScope(lua_State *L) {
  lua_pushvalue(L, 2);
  if (Quaff_RawGet(L, lua_upvalueindex(1)) == LUA_TFUNCTION) {
    lua_call(L, 0, 1);
    return 1;
  } else if (!luaL_getmetafield(L, 1, ".instance")) {
    return 0;
  }
  lua_getfield(L, -1, ".fn");
  lua_pushvalue(L, 2);
  lua_gettable(L, -2);
  return lua_isfunction(L, -1);
}

/* The upvalue is the table of setters. */
SWIGINTERN int Quaff_AssignInScope(lua_State *L) {
  lua_pushvalue(L, 2);
  if (Quaff_RawGet(L, lua_upvalueindex(1)) == LUA_TFUNCTION) {
    lua_pushvalue(L, 3);
    lua_call(L, 1, 0);
  } else {
    lua_settop(L, 3);
    lua_rawset(L, 1);
  }
  return 0;
}

/* Gives the table on top of the stack the metatable through which variables are reached. */
SWIGINTERN void Quaff_MakeScope(lua_State *L) {
  lua_createtable(L, 0, 4);
  Quaff_PushTable(L, -1, ".get");
  lua_pushcclosure(L, Quaff_IndexScope, 1);
  lua_setfield(L, -2, "__index");
  Quaff_PushTable(L, -1, ".set");
  lua_pushcclosure(L, Quaff_AssignInScope, 1);
  lua_setfield(L, -2, "__newindex");
  lua_setmetatable(L, -2);
}

/* Pushes a scope within the one on top of the stack, and makes what is missing of its path. */
SWIGINTERN void Quaff_PushScope(lua_State *L, const char *path) {
  lua_pushvalue(L, -1);
  while (*path) {
    size_t length = strcspn(path, ".");
    lua_pushlstring(L, path, length);
    Quaff_PushTable(L, -2, lua_tostring(L, -1));
    lua_replace(L, -3);
    lua_pop(L, 1);
    if (lua_getmetatable(L, -1)) {
      lua_pop(L, 1);
    } else {
      Quaff_MakeScope(L);
    }
    path += length + (path[length] == '.');
  }
}

SWIGINTERN void Quaff_AddAccessor(lua_State *L, const char *table, const char *name, lua_CFunction accessor) {
  Quaff_PushMetaTable(L, -1, table);
  Quaff_PushWrapper(L, accessor);
  lua_setfield(L, -2, name);
  lua_pop(L, 1);
}

/* Adds the functions and variables among some members to the scope on top of the stack. */
SWIGINTERN void Quaff_FillScope(lua_State *L, const QuaffMember *member) {
  for (; member->name; ++member) {
    if (member->kind == QUAFF_FUNCTION) {
      Quaff_PushWrapper(L, member->call);
      Quaff_RawSetField(L, member->name);
    } else if (member->kind == QUAFF_NATIVE) {
      lua_pushcfunction(L, member->call);
      Quaff_RawSetField(L, member->name);
    } else if (member->kind == QUAFF_VARIABLE) {
      Quaff_AddAccessor(L, ".get", member->name, member->call);
      Quaff_AddAccessor(L, ".set", member->name, member->set ? member->set : Quaff_Immutable);
    }
  }
}

/* Copies the entries that one table lacks from another, with a prefix before each name; and pops both.
   The source is on top. */
SWIGINTERN void Quaff_CopyMissing(lua_State *L, const char *prefix) {
  int to = lua_gettop(L) - 1;
  for (lua_pushnil(L); lua_next(L, to + 1); lua_settop(L, to + 2)) {
    if (lua_type(L, -2) == LUA_TSTRING) {
      lua_pushfstring(L, "%s%s", prefix, lua_tostring(L, -2));
      lua_pushvalue(L, -1);
      if (Quaff_RawGet(L, to) == LUA_TNIL) {
        lua_pop(L, 1);
        lua_insert(L, -2);
        lua_rawset(L, to);
      }
    }
  }
  lua_pop(L, 2);
}

/* The same for two scopes, with their variables. */
SWIGINTERN void Quaff_MergeScope(lua_State *L, const char *prefix) {
  static const char *const accessors[] = {".get", ".set"};
  int which;
  for (which = 0; which < 2; ++which) {
    Quaff_PushMetaTable(L, -2, accessors[which]);
    Quaff_PushMetaTable(L, -2, accessors[which]);
    Quaff_CopyMissing(L, prefix);
  }
  Quaff_CopyMissing(L, prefix);
}
