/* Lua sequences as C arrays. */
#define SWIG_ALLOC_ARRAY QUAFF_NEW_ARRAY
#define SWIG_FREE_ARRAY QUAFF_DELETE_ARRAY
SWIGINTERN int SWIG_itable_size(lua_State *L, int index) { return (int)lua_rawlen(L, index); }

/* Fails unless the argument is a table; of that size, if the size is not negative. */
#define QUAFF_EXPECT_TABLE(function, index, size)                                                         \
  do {                                                                                                    \
    if (!lua_istable(L, index)) SWIG_fail_arg(function, index, "table");                                  \
    if ((int)(size) >= 0 && SWIG_itable_size(L, index) != (int)(size))                                    \
      QUAFF_FAIL("Error in %s (arg %d), expected a table of size %d", function, index, (int)(size));      \
  } while (0)

/* The conversion takes the element at position quaff_at from the top of the stack. */
#define QUAFF_READ_TABLE(function, index, size, type, conversion)                                         \
  do {                                                                                                    \
    int quaff_at;                                                                                         \
    for (quaff_at = 0; quaff_at < (int)(size); ++quaff_at, lua_pop(L, 1)) {                               \
      int quaff_code = (lua_rawgeti(L, index, quaff_at + 1), (conversion));                               \
      if (quaff_code < 0)                                                                                 \
        QUAFF_FAIL("Error in %s (arg %d), expected '%s' as element %d got %s", function, index, type,     \
                   quaff_at + 1, Quaff_PushFault(L, quaff_code, lua_gettop(L)));                          \
    }                                                                                                     \
  } while (0)

/* Pushes a new table. The conversion pushes the element at position quaff_at. */
#define QUAFF_PUSH_TABLE(size, conversion)                      \
  do {                                                          \
    int quaff_at;                                               \
    lua_createtable(L, (int)(size), 0);                         \
    for (quaff_at = 0; quaff_at < (int)(size); ++quaff_at) {    \
      conversion;                                               \
      lua_rawseti(L, -2, quaff_at + 1);                         \
    }                                                           \
  } while (0)
