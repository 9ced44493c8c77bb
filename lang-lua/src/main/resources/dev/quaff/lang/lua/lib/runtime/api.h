/* Lua's headers, and one spelling for what differs between 5.1, LuaJIT and 5.4. */
#ifdef __cplusplus
extern "C" {
#endif
#include "lauxlib.h"
#include "lua.h"
#ifdef __cplusplus
}
#endif
#include <assert.h>
#include <stdarg.h>
#include <stdio.h>

#if LUA_VERSION_NUM < 502
#ifndef lua_rawlen
#define lua_rawlen lua_objlen
#endif
#ifndef lua_pushglobaltable
#define lua_pushglobaltable(L) lua_pushvalue(L, LUA_GLOBALSINDEX)
#endif
/* Here, and in 5.2, a user value must be a table. */
#define Quaff_PushUserValue lua_getfenv
#define Quaff_SetUserValue lua_setfenv
#else
#define Quaff_PushUserValue lua_getuservalue
#define Quaff_SetUserValue lua_setuservalue
#endif

/* These two push a value, and give its type. */
#if LUA_VERSION_NUM < 503
#define Quaff_RawGet(L, table) (lua_rawget(L, table), lua_type(L, -1))
#define Quaff_Registered(L, key) (lua_pushlightuserdata(L, (void *)(key)), Quaff_RawGet(L, LUA_REGISTRYINDEX))
#else
#define Quaff_RawGet lua_rawget
#define Quaff_Registered(L, key) lua_rawgetp(L, LUA_REGISTRYINDEX, key)
#endif

#if LUA_VERSION_NUM < 504
#define Quaff_NewUserdata(L, size, user_values) ((void)(user_values), lua_newuserdata(L, size))
#else
#define Quaff_NewUserdata lua_newuserdatauv
#endif

/* Modules share their types through the registry, unless they were compiled for different tables. */
#define QUAFF_QUOTE(text) #text
#define QUAFF_QUOTE_VALUE(macro) QUAFF_QUOTE(macro)
#ifdef SWIG_TYPE_TABLE
#define QUAFF_KEY(name) "quaff1." name "." QUAFF_QUOTE_VALUE(SWIG_TYPE_TABLE)
#else
#define QUAFF_KEY(name) "quaff1." name
#endif
