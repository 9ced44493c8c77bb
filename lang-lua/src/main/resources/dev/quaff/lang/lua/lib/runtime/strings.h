/* Text to and from Lua, whose strings are bytes. As in Lua itself, a number will do for a string. */
#define SWIG_lua_isnilstring(L, index) (lua_isstring(L, index) || lua_isnil(L, index))

SWIGINTERNINLINE int Quaff_IsText(lua_State *L, int index) {
  int type = lua_type(L, index);
  return type == LUA_TSTRING ? SWIG_OK : type == LUA_TNUMBER ? QUAFF_LOOSE : SWIG_TypeError;
}

/* Lends the characters of a string or of a wrapped char *; for nil, none. The length may be null. */
SWIGINTERN int Quaff_LendText(lua_State *L, int index, const char **text, size_t *length) {
  static swig_type_info characters = QUAFF_TYPE("_p_char", "char *", NULL, NULL, 0, NULL, NULL);
  void *pointer = NULL;
  int result = Quaff_IsText(L, index);
  if (QUAFF_LIKELY(result >= 0)) {
    *text = lua_tolstring(L, index, length);
    return result;
  }
  result = SWIG_ConvertPtr(L, index, &pointer, &characters, 0);
  *text = (const char *)pointer;
  if (length) *length = pointer ? strlen(*text) : 0;
  return result;
}

/* The size counts the NUL. With alloc, a string is copied, and *alloc becomes SWIG_NEWOBJ. */
SWIGINTERN int Quaff_AsChars(lua_State *L, int index, char **out, size_t *size, int *alloc) {
  const char *text = NULL;
  size_t length = 0;
  int kind = Quaff_IsText(L, index);
  /* Reading a number as a string changes it in place, which a mere test must not do. */
  int result = kind >= 0 && !out && !size ? kind : Quaff_LendText(L, index, &text, &length);
  int copies = kind >= 0 && out && alloc;
  if (size) *size = text ? length + 1 : 0;
  if (alloc) *alloc = copies ? SWIG_NEWOBJ : SWIG_OLDOBJ;
  if (out) *out = copies ? Quaff_CopyChars(text, length + 1) : (char *)text;
  return copies && !*out ? SWIG_MemoryError : result;
}

/* Fills an array, with NULs after the text. A text that fills it exactly needs none. */
SWIGINTERN int Quaff_AsCharArray(lua_State *L, int index, char *array, size_t capacity) {
  const char *text = NULL;
  size_t length = 0;
  int result = !array && lua_type(L, index) == LUA_TNUMBER ? QUAFF_LOOSE : Quaff_LendText(L, index, &text, &length);
  if (result < 0 || length > capacity) return result < 0 ? result : SWIG_ValueError;
  if (array && length) memmove(array, text, length);
  if (array) memset(array + length, 0, capacity - length);
  return result;
}

SWIGINTERNINLINE void Quaff_PushChars(lua_State *L, const char *text, size_t length) {
  if (text) {
    lua_pushlstring(L, text, length);
  } else {
    lua_pushnil(L);
  }
}

SWIGINTERNINLINE int Quaff_As_char(lua_State *L, int index, char *out) {
  return lua_isstring(L, index) ? Quaff_AsCharArray(L, index, out, 1) : SWIG_TypeError;
}

SWIGINTERNINLINE void Quaff_Push_char(lua_State *L, char value) { lua_pushlstring(L, &value, 1); }

#define SWIG_AsCharPtrAndSize(index, out, size, alloc) Quaff_AsChars(L, index, out, size, alloc)
#define SWIG_AsCharArray(index, array, capacity) Quaff_AsCharArray(L, index, array, capacity)
#define SWIG_FromCharPtrAndSize(...) Quaff_PushChars(L, __VA_ARGS__)
#define SWIG_FromCharPtr(...) ((void)lua_pushstring(L, __VA_ARGS__))
#define Quaff_AsCString(index, text) Quaff_LendText(L, index, text, NULL)
#define SWIG_AsVal_char(index, out) Quaff_As_char(L, index, out)
#define SWIG_From_char(...) Quaff_Push_char(L, __VA_ARGS__)
