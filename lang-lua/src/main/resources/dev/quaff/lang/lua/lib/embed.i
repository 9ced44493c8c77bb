/* A main function, so that the wrapper links into a program that has the module built in. It runs the Lua script that
   its first argument names, or else its standard input. */
%wrapper %{
#ifdef __cplusplus
extern "C" {
#endif
#include <lualib.h>
SWIGEXPORT int SWIG_init(lua_State *L);
#ifdef __cplusplus
}
#endif

int main(int argc, char **argv) {
  lua_State *L = luaL_newstate();
  int at, failed;
  if (!L) return EXIT_FAILURE;
  luaL_openlibs(L);
  lua_getglobal(L, "package");
  lua_getfield(L, -1, "preload");
  Quaff_SetFunction(L, SWIG_name, SWIG_init);
  lua_newtable(L);
  for (at = 0; at < argc; ++at) {
    lua_pushstring(L, argv[at]);
    lua_rawseti(L, -2, at - 1);
  }
  lua_setglobal(L, "arg");
  failed = luaL_loadfile(L, argc > 1 ? argv[1] : NULL) || lua_pcall(L, 0, 0, 0);
  if (failed) fprintf(stderr, "%s: %s\n", argv[0], lua_isstring(L, -1) ? lua_tostring(L, -1) : "the script has failed");
  lua_close(L);
  return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
%}
