/* SWIG's longer names for the functions on pointers, and those that its manual leaves out. */
#define SWIG_Lua_MustGetPtr SWIG_MustGetPtr
#define SWIG_Lua_NewPackedObj SWIG_NewPackedObj
#define SWIG_Lua_ConvertPacked SWIG_ConvertPacked

/* These work on the table that is on top of the stack. */
#define SWIG_Lua_get_table(L, name) (lua_pushstring(L, name), lua_rawget(L, -2))
#define SWIG_Lua_add_function(L, name, function) (lua_pushstring(L, name), lua_pushcfunction(L, function), lua_rawset(L, -3))
#define SWIG_Lua_add_boolean(L, name, value) (lua_pushstring(L, name), lua_pushboolean(L, value), lua_rawset(L, -3))

/* Pushes a new table that has each loaded class's metatable under the class's name. */
SWIGRUNTIME void SWIG_Lua_get_class_registry(lua_State *L) {
  lua_newtable(L);
  Quaff_PushTable(L, LUA_REGISTRYINDEX, QUAFF_KEY("classes"));
  for (lua_pushnil(L); lua_next(L, -2);) {
    lua_getfield(L, -1, ".type");
    lua_insert(L, -2);
    lua_rawset(L, -5);
  }
  lua_pop(L, 1);
}

/* Pushes a class's metatable, or nil. The name may have a namespace and a dot before it. */
SWIGRUNTIME void SWIG_Lua_get_class_metatable(lua_State *L, const char *name) {
  const char *dot = strrchr(name, '.');
  SWIG_Lua_get_class_registry(L);
  lua_getfield(L, -1, dot ? dot + 1 : name);
  lua_remove(L, -2);
}

/* Gives the userdata on top of the stack the metatable of a type's class, if it has one. */
SWIGRUNTIME void SWIG_Lua_AddMetatable(lua_State *L, swig_type_info *type) {
  if (Quaff_Registered(L, type) == LUA_TTABLE) {
    lua_setmetatable(L, -2);
  } else {
    lua_pop(L, 1);
  }
}

/* Runs Lua code, and gives zero if it succeeds. An error is printed. */
SWIGRUNTIME int SWIG_Lua_dostring(lua_State *L, const char *code) {
  int top = lua_gettop(L), failed = luaL_dostring(L, code);
  if (failed) fprintf(stderr, "%s\n", lua_isstring(L, -1) ? lua_tostring(L, -1) : "error in Lua code");
  lua_settop(L, top);
  return failed;
}

/* SWIG keeps a ring of modules. Here an interpreter has the types of all, so it stands for the ring. */
typedef struct swig_module_info swig_module_info;
#define SWIG_GetModule(L) ((swig_module_info *)(L))
#define SWIG_Lua_GetModule SWIG_GetModule
#define SWIG_TypeQueryModule(first, end, name) ((void)(end), Quaff_QueryInterpreter((lua_State *)(first), name))
#define SWIG_MangledTypeQueryModule SWIG_TypeQueryModule
