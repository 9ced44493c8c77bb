/* The metatables of classes. In each, the table ".fn" holds all members, the inherited ones too: a
   method as a function, and a field as the address of its QuaffMember. So a member is one lookup. */
typedef struct QuaffClass {
  const char *scope;
  const char *name;
  swig_type_info *type;
  const QuaffMember *members;
  lua_CFunction construct;
  lua_CFunction destroy;
  void (*release)(void *); /* Does the same with no wrapper, if that is possible. */
  int is_director;
  int has_flat_names; /* Whether its scope also has each static member, as Class_member. */
} QuaffClass;

/* The upvalues of a class's metamethods, after QUAFF_CATCHES. */
#define QUAFF_CLASS ((const QuaffClass *)lua_touserdata(L, lua_upvalueindex(2)))
#define QUAFF_MEMBERS lua_upvalueindex(2)

SWIGINTERN int Quaff_Construct(lua_State *L) {
  const QuaffClass *type = QUAFF_CLASS;
  if (!type->construct) return luaL_error(L, "%s has no constructor that Lua can call", type->name);
  lua_remove(L, 1);
  return type->construct(L);
}

SWIGINTERN int Quaff_Collect(lua_State *L) {
  const QuaffClass *type = QUAFF_CLASS;
  return Quaff_Finalise(L, type->destroy, type->type, type->release);
}

SWIGINTERN int Quaff_Disown(lua_State *L) {
  swig_lua_userdata *object = Quaff_ToObject(L, 1);
  luaL_argcheck(L, object, 1, "not a wrapped object");
  Quaff_SetOwned(object, 0);
  return 0;
}

/* Pushes what Lua code has put in ".get" or ".set" for the key, and tells whether there is one. */
SWIGINTERN int Quaff_PushAddedAccessor(lua_State *L, const char *table) {
  return lua_type(L, 2) == LUA_TSTRING && luaL_getmetafield(L, 1, table) && (lua_pushvalue(L, 2), Quaff_RawGet(L, -2) == LUA_TFUNCTION);
}

SWIGINTERN QUAFF_NOINLINE int Quaff_IndexUnknown(lua_State *L) {
  if (Quaff_PushAddedAccessor(L, ".get")) {
    lua_pushvalue(L, 1);
    lua_call(L, 1, 1);
    return 1;
  } else if (lua_type(L, 2) == LUA_TSTRING && (lua_pushvalue(L, 2), lua_gettable(L, QUAFF_MEMBERS), !lua_isnil(L, -1))) {
    return 1;
  }
  lua_getfield(L, QUAFF_MEMBERS, "__getitem");
  if (lua_isfunction(L, -1)) {
    lua_pushvalue(L, 1);
    lua_pushvalue(L, 2);
    lua_call(L, 2, 1);
  }
  return 1;
}

SWIGINTERN int Quaff_Index(lua_State *L) {
  lua_pushvalue(L, 2);
  switch (Quaff_RawGet(L, QUAFF_MEMBERS)) {
  case LUA_TLIGHTUSERDATA:
    return ((const QuaffMember *)lua_touserdata(L, -1))->call(L);
  case LUA_TNIL: return Quaff_IndexUnknown(L);
  default: return 1;
  }
}

SWIGINTERN int Quaff_Assign(lua_State *L) {
  lua_pushvalue(L, 2);
  if (QUAFF_LIKELY(Quaff_RawGet(L, QUAFF_MEMBERS) == LUA_TLIGHTUSERDATA)) {
    const QuaffMember *field = (const QuaffMember *)lua_touserdata(L, -1);
    lua_settop(L, 3);
    lua_replace(L, 2);
    return field->set ? field->set(L) : Quaff_Immutable(L);
  } else if (Quaff_PushAddedAccessor(L, ".set")) {
    lua_pushvalue(L, 1);
    lua_pushvalue(L, 3);
    lua_call(L, 2, 0);
    return 0;
  }
  lua_settop(L, 3);
  lua_getfield(L, QUAFF_MEMBERS, "__setitem");
  if (!lua_isfunction(L, -1)) {
    return luaL_error(L, "Assignment not possible: '%s' has no field '%s', and no __setitem method", SWIG_Lua_typename(L, 1),
                      lua_isstring(L, 2) ? lua_tostring(L, 2) : luaL_typename(L, 2));
  }
  lua_insert(L, 1);
  lua_call(L, 3, 0);
  return 0;
}

/* Finds a method that Lua code has added to a base. The upvalue is the list of the bases' metatables. */
SWIGINTERN int Quaff_IndexBases(lua_State *L) {
  int position;
  for (position = 1; lua_settop(L, 2), lua_rawgeti(L, lua_upvalueindex(1), position), lua_istable(L, -1); ++position) {
    lua_getfield(L, -1, ".fn");
    lua_pushvalue(L, 2);
    lua_gettable(L, -2);
    if (!lua_isnil(L, -1)) break;
  }
  return 1;
}

/* Pops a value, and gives the metatable that is then on top a metamethod that has it as an upvalue. */
SWIGINTERN void Quaff_SetMetamethod(lua_State *L, const char *name, lua_CFunction function) {
  lua_pushlightuserdata(L, QUAFF_CATCHES);
  lua_insert(L, -2);
  lua_pushcclosure(L, function, 2);
  lua_setfield(L, -2, name);
}

/* Copies the functions whose names start with two underscores from the table on top of the stack to
   the metatable below it, and pops the first. */
SWIGINTERN void Quaff_CopyMetamethods(lua_State *L) {
  for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 1)) {
    if (lua_type(L, -2) == LUA_TSTRING && lua_isfunction(L, -1) && strncmp(lua_tostring(L, -2), "__", 2) == 0) {
      lua_pushvalue(L, -1);
      lua_setfield(L, -5, lua_tostring(L, -3));
    }
  }
  lua_pop(L, 1);
}

/* Sets the metamethods of the metatable on top of the stack from its members. */
SWIGINTERN void Quaff_SetMetamethods(lua_State *L) {
  int metatable = lua_gettop(L), only_methods;
  lua_getfield(L, metatable, ".fn");
  lua_pushliteral(L, "__getitem");
  only_methods = Quaff_RawGet(L, -2) == LUA_TNIL;
  for (lua_pop(L, 1), lua_pushnil(L); only_methods && lua_next(L, -2); lua_pop(L, 1)) {
    only_methods = !lua_islightuserdata(L, -1);
  }
  lua_settop(L, metatable + 1);
  if (only_methods) {
    /* Lua then finds a method with no call to C. */
    lua_setfield(L, metatable, "__index");
  } else {
    Quaff_SetMetamethod(L, "__index", Quaff_Index);
  }
  lua_getfield(L, metatable, ".fn");
  Quaff_SetMetamethod(L, "__newindex", Quaff_Assign);
  lua_getfield(L, metatable, ".fn");
  Quaff_CopyMetamethods(L);
}

/* Pushes the metatable of a loaded class, or nil. */
SWIGINTERN int Quaff_PushClass(lua_State *L, const char *type_name) {
  Quaff_PushTable(L, LUA_REGISTRYINDEX, QUAFF_KEY("classes"));
  lua_getfield(L, -1, type_name);
  lua_remove(L, -2);
  return lua_istable(L, -1);
}

SWIGINTERN const QuaffClass *Quaff_ClassOf(lua_State *L, int metatable) {
  const QuaffClass *type;
  lua_getfield(L, metatable, ".class");
  type = (const QuaffClass *)lua_touserdata(L, -1);
  lua_pop(L, 1);
  return type;
}

/* A static variable hides a base's constant or function of the same name. Pops the class's table. */
SWIGINTERN void Quaff_UncoverVariables(lua_State *L, const QuaffMember *member) {
  for (; member->name; ++member) {
    if (member->kind == QUAFF_VARIABLE) {
      lua_pushnil(L);
      Quaff_RawSetField(L, member->name);
    }
  }
  lua_pop(L, 1);
}

/* Pops a metatable, and gives it what its loaded bases have. Modules load in any order, so the
   classes that derive from it are brought up to date too. */
SWIGINTERN void Quaff_Inherit(lua_State *L) {
  int metatable = lua_gettop(L), position = 0;
  const QuaffClass *type = Quaff_ClassOf(L, metatable);
  const QuaffMember *base;
  luaL_checkstack(L, LUA_MINSTACK, type->name);
  lua_getfield(L, metatable, ".bases");
  for (base = type->members; base->name; ++base, lua_settop(L, metatable + 1)) {
    if (base->kind == QUAFF_BASE && Quaff_PushClass(L, base->name)) {
      lua_getfield(L, metatable, ".fn");
      lua_getfield(L, -2, ".fn");
      Quaff_CopyMissing(L, "");
      lua_getfield(L, metatable, ".static");
      lua_getfield(L, -2, ".static");
      Quaff_MergeScope(L, "");
      lua_rawseti(L, -2, ++position);
    }
  }
  lua_getfield(L, metatable, ".static");
  Quaff_UncoverVariables(L, type->members);
  lua_settop(L, metatable);
  Quaff_SetMetamethods(L);
  Quaff_PushShared(L, QUAFF_KEY("derived"), type->type->name);
  for (position = 1; lua_rawgeti(L, -1, position), lua_istable(L, -1); ++position) Quaff_Inherit(L);
  lua_settop(L, metatable - 1);
}

/* Pushes the table ".fn" for the metatable on top of the stack. */
SWIGINTERN void Quaff_PushMembers(lua_State *L, const QuaffMember *member) {
  Quaff_PushTable(L, -1, ".fn");
  Quaff_SetFunction(L, "__disown", Quaff_Disown);
  for (; member->name; ++member) {
    if (member->kind == QUAFF_METHOD) {
      Quaff_PushWrapper(L, member->call);
      lua_setfield(L, -2, member->name);
    } else if (member->kind == QUAFF_FIELD) {
      lua_pushlightuserdata(L, (void *)member);
      lua_setfield(L, -2, member->name);
    }
  }
#ifndef QUAFF_SQUASH_BASES
  lua_createtable(L, 0, 1);
  lua_getfield(L, -3, ".bases");
  lua_pushcclosure(L, Quaff_IndexBases, 1);
  lua_setfield(L, -2, "__index");
  lua_setmetatable(L, -2);
#endif
}

/* Lists the accessors of the fields in ".get" and ".set" of the metatable on top of the stack, where Lua code looks for them. */
SWIGINTERN void Quaff_ListAccessors(lua_State *L, const QuaffMember *member) {
  lua_getfield(L, -1, ".get");
  lua_getfield(L, -2, ".set");
  for (; member->name; ++member) {
    if (member->kind == QUAFF_FIELD) {
      Quaff_PushWrapper(L, member->call);
      lua_setfield(L, -3, member->name);
      Quaff_PushWrapper(L, member->set ? member->set : Quaff_Immutable);
      lua_setfield(L, -2, member->name);
    }
  }
  lua_pop(L, 2);
}

/* Pushes a class's new metatable, given its table on top of the stack. */
SWIGINTERN void Quaff_NewClass(lua_State *L, const QuaffClass *type) {
  static const char *const tables[] = {".get", ".set", ".bases"};
  int which;
  lua_createtable(L, 0, 12);
  for (which = 0; which < 3; ++which) {
    lua_newtable(L);
    lua_setfield(L, -2, tables[which]);
  }
  lua_pushstring(L, type->name);
  lua_setfield(L, -2, ".type");
  lua_pushlightuserdata(L, (void *)type);
  lua_setfield(L, -2, ".class");
  lua_pushvalue(L, -2);
  lua_setfield(L, -2, ".static");
  Quaff_ListAccessors(L, type->members);
  Quaff_PushMembers(L, type->members);
  /* Lua 5.1 compares two objects only if they have the very same __eq. */
  Quaff_PushPointerMetatable(L);
  lua_remove(L, -2);
  Quaff_CopyMetamethods(L);
  lua_pushlightuserdata(L, (void *)type);
  Quaff_SetMetamethod(L, "__gc", Quaff_Collect);
  Quaff_SetMetamethods(L);

  lua_getmetatable(L, -2);
  lua_pushvalue(L, -2);
  lua_setfield(L, -2, ".instance");
  lua_pushlightuserdata(L, (void *)type);
  Quaff_SetMetamethod(L, "__call", Quaff_Construct);
  lua_pop(L, 1);
}
