/* Lua functions and other values as arguments. A SWIGLUA_FN is a function that lasts until the call
   returns; SWIGLUA_FN_GET pushes it on the stack of its L. A SWIGLUA_REF keeps any value alive until
   swiglua_ref_clear; swiglua_ref_get pushes it. */
%runtime %{
typedef struct SWIGLUA_FN {
  lua_State *L;
  int idx;
} SWIGLUA_FN;

#define SWIGLUA_FN_GET(function) lua_pushvalue((function).L, (function).idx);

typedef struct SWIGLUA_REF {
  lua_State *L; /* Null if there is no value. */
  int ref;
} SWIGLUA_REF;

SWIGINTERN void swiglua_ref_clear(SWIGLUA_REF *value) {
  if (value->L) luaL_unref(value->L, LUA_REGISTRYINDEX, value->ref);
  value->L = NULL;
  value->ref = 0;
}

SWIGINTERN void swiglua_ref_set(SWIGLUA_REF *value, lua_State *L, int index) {
  lua_pushvalue(L, index);
  value->ref = luaL_ref(L, LUA_REGISTRYINDEX);
  value->L = L;
  if (!lua_pushthread(L)) {
    /* A coroutine may end before the value is used. Lua 5.1 cannot find the main thread, so this is another. */
    lua_getfield(L, LUA_REGISTRYINDEX, QUAFF_KEY("thread"));
    value->L = lua_isthread(L, -1) ? lua_tothread(L, -1) : (lua_pop(L, 1), lua_newthread(L));
    lua_setfield(L, LUA_REGISTRYINDEX, QUAFF_KEY("thread"));
  }
  lua_pop(L, 1);
}

SWIGINTERN void swiglua_ref_get(SWIGLUA_REF *value) {
  if (value->L) lua_rawgeti(value->L, LUA_REGISTRYINDEX, value->ref);
}
%}

%typemap(in, noblock=1) SWIGLUA_FN {
  %check_argument(lua_isfunction(L, $input) ? SWIG_OK : SWIG_TypeError);
  $1.L = L;
  $1.idx = $input;
}
%typecheck(SWIG_TYPECHECK_POINTER) SWIGLUA_FN "$1 = lua_isfunction(L, $input);"
%typemap(in) SWIGLUA_REF "swiglua_ref_set(&$1, L, $input);"
%typecheck(SWIG_TYPECHECK_SWIGOBJECT) SWIGLUA_REF "$1 = 1;"
%typemap(out, noblock=1) SWIGLUA_REF { %set_output(lua_rawgeti(L, LUA_REGISTRYINDEX, $1.L ? $1.ref : LUA_REFNIL)); }
