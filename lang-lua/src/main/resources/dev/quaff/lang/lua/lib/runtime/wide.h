/* Wide text, which in Lua is UTF-8. */

/* The size counts the NUL. The text is always a copy, so *alloc becomes SWIG_NEWOBJ. */
SWIGINTERN int Quaff_AsWideChars(lua_State *L, int index, wchar_t **out, size_t *size, int *alloc) {
  int is_text = lua_type(L, index) == LUA_TSTRING;
  size_t length = 0, count = 0;
  const char *text = is_text ? lua_tolstring(L, index, &length) : NULL;
  uint16_t *units = is_text && (out || size) ? QUAFF_NEW_ARRAY(uint16_t, length + 1) : NULL;
  wchar_t *wide = units ? QUAFF_NEW_ARRAY(wchar_t, length + 1) : NULL;
  int result = is_text && (out || size) && !wide ? SWIG_MemoryError : is_text || lua_isnil(L, index) ? SWIG_OK : SWIG_TypeError;
  if (wide) count = Quaff_Utf16ToWide(units, Quaff_Utf8ToUtf16(text, length, units), wide) + 1;
  QUAFF_DELETE_ARRAY(units);
  if (size) *size = count;
  if (alloc) *alloc = wide && out ? SWIG_NEWOBJ : SWIG_OLDOBJ;
  if (out) {
    *out = wide;
  } else {
    QUAFF_DELETE_ARRAY(wide);
  }
  return result;
}

/* Fills an array, with NULs after the text. A text that fills it exactly needs none. */
SWIGINTERN int Quaff_AsWideArray(lua_State *L, int index, wchar_t *array, size_t capacity) {
  wchar_t *wide = NULL;
  size_t size = 0, at;
  int result = Quaff_AsWideChars(L, index, &wide, &size, NULL);
  result = result >= 0 && size > capacity + 1 ? SWIG_ValueError : result;
  for (at = 0; array && result >= 0 && at < capacity; ++at) array[at] = at < size ? wide[at] : 0;
  QUAFF_DELETE_ARRAY(wide);
  return result;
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
