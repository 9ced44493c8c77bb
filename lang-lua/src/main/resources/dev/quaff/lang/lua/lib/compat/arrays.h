/* SWIG's functions between Lua sequences and C arrays. Those that allocate give an array for SWIG_FREE_ARRAY, or else
   push an error and give null. */

/* The number of all of a table's entries, and not only of its sequence. */
SWIGINTERN int SWIG_table_size(lua_State *L, int index) {
  int count = 0;
  lua_pushvalue(L, index);
  for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 1)) ++count;
  lua_pop(L, 1);
  return count;
}

/* The length of a sequence; or -1, with an error pushed. Any length but zero will do if the wanted one is negative. */
SWIGINTERN int Quaff_ArrayLength(lua_State *L, int index, int wanted) {
  int length = lua_istable(L, index) ? SWIG_itable_size(L, index) : -1;
  if (wanted < 0 ? length > 0 : length == wanted) return length;
  if (wanted >= 0) {
    SWIG_Lua_pushferrstring(L, "expected a table of size %d", wanted);
  } else {
    SWIG_Lua_pusherrstring(L, length == 0 ? "expected a table that is not empty" : "expected a table");
  }
  return -1;
}

/* Ends a function that allocates. READ fills `array`, and tells whether it could. */
#define QUAFF_RETURN_ARRAY(TYPE, length, READ, elements)          \
  TYPE *array;                                                    \
  if ((length) < 0) return NULL;                                  \
  array = QUAFF_NEW_ARRAY(TYPE, (size_t)(length) + 1);            \
  if (array && READ) return array;                                \
  QUAFF_DELETE_ARRAY(array);                                      \
  SWIG_Lua_pusherrstring(L, "expected a table of " elements);     \
  return NULL

#define SWIG_DECLARE_TYPEMAP_ARR_FN(NAME, TYPE)                                                        \
  SWIGINTERN int SWIG_read_##NAME##_num_array(lua_State *L, int index, TYPE *array, int size) {        \
    int at, fits = 1;                                                                                  \
    for (at = 0; fits && at < size; ++at, lua_pop(L, 1)) {                                             \
      lua_rawgeti(L, index, at + 1);                                                                   \
      fits = lua_isnumber(L, -1);                                                                      \
      array[at] = (TYPE)lua_tonumber(L, -1);                                                           \
    }                                                                                                  \
    return fits;                                                                                       \
  }                                                                                                    \
  SWIGINTERN TYPE *SWIG_get_##NAME##_num_array_fixed(lua_State *L, int index, int size) {              \
    int length = Quaff_ArrayLength(L, index, size);                                                    \
    QUAFF_RETURN_ARRAY(TYPE, length, SWIG_read_##NAME##_num_array(L, index, array, length), "numbers"); \
  }                                                                                                    \
  SWIGINTERN TYPE *SWIG_get_##NAME##_num_array_var(lua_State *L, int index, int *size) {               \
    *size = Quaff_ArrayLength(L, index, -1);                                                           \
    return *size < 0 ? NULL : SWIG_get_##NAME##_num_array_fixed(L, index, *size);                      \
  }                                                                                                    \
  SWIGINTERN void SWIG_write_##NAME##_num_array(lua_State *L, const TYPE *array, int size) {           \
    QUAFF_PUSH_TABLE(size, lua_pushnumber(L, (lua_Number)array[quaff_at]));                            \
  }

SWIG_DECLARE_TYPEMAP_ARR_FN(schar, signed char)
SWIG_DECLARE_TYPEMAP_ARR_FN(uchar, unsigned char)
SWIG_DECLARE_TYPEMAP_ARR_FN(short, short)
SWIG_DECLARE_TYPEMAP_ARR_FN(ushort, unsigned short)
SWIG_DECLARE_TYPEMAP_ARR_FN(int, int)
SWIG_DECLARE_TYPEMAP_ARR_FN(uint, unsigned int)
SWIG_DECLARE_TYPEMAP_ARR_FN(long, long)
SWIG_DECLARE_TYPEMAP_ARR_FN(ulong, unsigned long)
SWIG_DECLARE_TYPEMAP_ARR_FN(float, float)
SWIG_DECLARE_TYPEMAP_ARR_FN(double, double)

SWIGINTERN int SWIG_read_ptr_array(lua_State *L, int index, void **array, int size, swig_type_info *type) {
  int at, fits = 1;
  for (at = 0; fits && at < size; ++at, lua_pop(L, 1)) {
    lua_rawgeti(L, index, at + 1);
    fits = SWIG_IsOK(SWIG_ConvertPtr(L, -1, &array[at], type, 0));
  }
  return fits;
}

SWIGINTERN void **SWIG_get_ptr_array_fixed(lua_State *L, int index, int size, swig_type_info *type) {
  int length = Quaff_ArrayLength(L, index, size);
  QUAFF_RETURN_ARRAY(void *, length, SWIG_read_ptr_array(L, index, array, length, type), "pointers of the right type");
}

SWIGINTERN void **SWIG_get_ptr_array_var(lua_State *L, int index, int *size, swig_type_info *type) {
  *size = Quaff_ArrayLength(L, index, -1);
  return *size < 0 ? NULL : SWIG_get_ptr_array_fixed(L, index, *size, type);
}

SWIGINTERN void SWIG_write_ptr_array(lua_State *L, void **array, int size, swig_type_info *type, int own) {
  QUAFF_PUSH_TABLE(size, SWIG_NewPointerObj(L, array[quaff_at], type, own));
}
