/* A program that embeds Lua, and passes objects both ways. */
#include "bases.h"
#include "swigluarun.h"

extern "C" {
#include "lualib.h"
int luaopen_bases(lua_State *L);
}

int main() {
  for (int round = 0; round < 2; ++round) {
    lua_State *L = luaL_newstate();
    luaL_openlibs(L);
    luaopen_bases(L);
    swig_type_info *type = SWIG_TypeQuery(L, "Base *");
    Base mine;
    void *theirs = nullptr;
    SWIG_NewPointerObj(L, &mine, type, 0);
    lua_setglobal(L, "mine");
    if (luaL_dostring(L, "mine.id = 11; return bases.Base()") || !SWIG_IsOK(SWIG_ConvertPtr(L, -1, &theirs, type, 0))) return 1;
    printf("%d %d\n", mine.id, static_cast<Base *>(theirs)->id);
    lua_close(L);
  }
}
