/* Wide text, which in Lua is UTF-8. */

/* The size counts the NUL. The text is always a copy, so *alloc becomes SWIG_NEWOBJ. */
SWIGINTERN int Quaff_AsWideChars(lua_State *L, int index, wchar_t **out, size_t *size, int *alloc) {
  size_t length = 0;
  const char *text = lua_type(L, index) == LUA_TSTRING ? lua_tolstring(L, index, &length) : NULL;
  int result = Quaff_Widen(text, length, out, size, alloc);
  return text || lua_isnil(L, index) ? result : SWIG_TypeError;
}

SWIGINTERN int Quaff_AsWideArray(lua_State *L, int index, wchar_t *array, size_t capacity) {
  wchar_t *wide = NULL;
  size_t size = 0;
  int result = Quaff_AsWideChars(L, index, &wide, &size, NULL);
  return Quaff_MoveToWideArray(result, wide, size, array, capacity);
}

SWIGINTERN void Quaff_PushWideChars(lua_State *L, const wchar_t *text, size_t length) {
  /* The collector frees this room, for two units and six bytes a character. */
  uint16_t *units = (uint16_t *)lua_newuserdata(L, length * (2 * sizeof *units + 6));
  char *bytes = (char *)(units + 2 * length);
  Quaff_PushChars(L, text ? bytes : NULL, text ? Quaff_Utf16ToUtf8(units, Quaff_WideToUtf16(text, length, units), bytes) : 0);
  lua_remove(L, -2);
}

SWIGINTERN void Quaff_PushWideString(lua_State *L, const wchar_t *text) { Quaff_PushWideChars(L, text, text ? wcslen(text) : 0); }
SWIGINTERN void Quaff_Push_wchar_t(lua_State *L, wchar_t value) { Quaff_PushWideChars(L, &value, 1); }
SWIGINTERN int Quaff_As_wchar_t(lua_State *L, int index, wchar_t *out) {
  return lua_isnil(L, index) ? SWIG_TypeError : Quaff_AsWideArray(L, index, out, 1);
}

#define SWIG_AsVal_wchar_t(index, out) Quaff_As_wchar_t(L, index, out)
#define SWIG_From_wchar_t(...) Quaff_Push_wchar_t(L, __VA_ARGS__)
#define SWIG_AsWCharPtrAndSize(index, out, size, alloc) Quaff_AsWideChars(L, index, out, size, alloc)
#define SWIG_AsWCharArray(index, array, capacity) Quaff_AsWideArray(L, index, array, capacity)
#define SWIG_FromWCharPtrAndSize(...) Quaff_PushWideChars(L, __VA_ARGS__)
#define SWIG_FromWCharPtr(...) Quaff_PushWideString(L, __VA_ARGS__)
