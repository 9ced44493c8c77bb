/* Numbers to and from Lua. A conversion that is given a null pointer only tests. It is loose if it
   changes the kind of the value, so that another overload may fit better. */
#include <float.h>
#include <math.h>

/* Exact for a number, and loose for a string that Lua would read as one. */
SWIGINTERN int Quaff_IsNumber(lua_State *L, int index) {
  int type = lua_type(L, index);
  if (type != LUA_TSTRING) return type == LUA_TNUMBER ? SWIG_OK : SWIG_TypeError;
  /* Most strings can be told from numerals without parsing them. */
  return (unsigned char)*lua_tostring(L, index) <= '9' && lua_isnumber(L, index) ? QUAFF_LOOSE : SWIG_TypeError;
}

/* Gives the sign, and the value in two's complement. */
SWIGINTERN QUAFF_NOINLINE int Quaff_AsWhole(lua_State *L, int index, unsigned long long *bits, int *negative) {
  int result = Quaff_IsNumber(L, index);
  lua_Number number;
  if (result < 0) return result;
#if LUA_VERSION_NUM >= 503
  {
    int exact = 0;
    lua_Integer value = lua_tointegerx(L, index, &exact);
    *bits = (unsigned long long)value;
    *negative = value < 0;
    result = exact && lua_isinteger(L, index) ? SWIG_OK : QUAFF_LOOSE;
    if (exact) return result;
  }
#endif
  number = lua_tonumber(L, index);
  *negative = number < 0;
  if (!(number >= -9223372036854775808.0 && number < 18446744073709551616.0)) return SWIG_OverflowError;
  *bits = *negative ? (unsigned long long)(long long)number : (unsigned long long)number;
  return (*negative ? (lua_Number)(long long)*bits : (lua_Number)*bits) == number ? result : SWIG_ValueError;
}

SWIGINTERN QUAFF_NOINLINE int Quaff_AsBounded(lua_State *L, int index, unsigned long long *bits, long long least, unsigned long long most) {
  int negative = 0, result = Quaff_AsWhole(L, index, bits, &negative);
  return result >= 0 && (negative ? (long long)*bits < least : *bits > most) ? SWIG_OverflowError : result;
}

/* Only a test needs to know how well the value fits. A conversion takes one call of Lua's. */
SWIGINTERNINLINE int Quaff_AsInteger(lua_State *L, int index, int tests, unsigned long long *bits, long long least, unsigned long long most) {
#if LUA_VERSION_NUM >= 503
  int exact = 0;
  long long value = tests ? 0 : lua_tointegerx(L, index, &exact);
  if (QUAFF_LIKELY(exact && value >= least && (most > LLONG_MAX || value <= (long long)most))) {
    *bits = (unsigned long long)value;
    return SWIG_OK;
  }
#endif
  (void)tests;
  return Quaff_AsBounded(L, index, bits, least, most);
}

/* An unsigned value past the greatest Lua integer keeps its bits, as in string.unpack. */
#if LUA_VERSION_NUM >= 503
#define Quaff_PushInteger(L, value) lua_pushinteger(L, (lua_Integer)(value))
#else
#define Quaff_PushInteger(L, value) lua_pushnumber(L, (lua_Number)(value))
#endif

#define QUAFF_INTEGER(name, type, least, most)                                   \
  SWIGINTERNINLINE int Quaff_As_##name(lua_State *L, int index, type *out) {     \
    unsigned long long bits = 0;                                                 \
    int result = Quaff_AsInteger(L, index, !out, &bits, least, most);            \
    if (out) *out = (type)bits;                                                  \
    return result;                                                               \
  }                                                                              \
  SWIGINTERNINLINE void Quaff_Push_##name(lua_State *L, type value) { Quaff_PushInteger(L, value); }

QUAFF_INTEGER(signed_SS_char, signed char, SCHAR_MIN, SCHAR_MAX)
QUAFF_INTEGER(unsigned_SS_char, unsigned char, 0, UCHAR_MAX)
QUAFF_INTEGER(short, short, SHRT_MIN, SHRT_MAX)
QUAFF_INTEGER(unsigned_SS_short, unsigned short, 0, USHRT_MAX)
QUAFF_INTEGER(int, int, INT_MIN, INT_MAX)
QUAFF_INTEGER(unsigned_SS_int, unsigned int, 0, UINT_MAX)
QUAFF_INTEGER(long, long, LONG_MIN, LONG_MAX)
QUAFF_INTEGER(unsigned_SS_long, unsigned long, 0, ULONG_MAX)
QUAFF_INTEGER(long_SS_long, long long, LLONG_MIN, LLONG_MAX)
QUAFF_INTEGER(unsigned_SS_long_SS_long, unsigned long long, LUA_VERSION_NUM >= 503 ? LLONG_MIN : 0, ULLONG_MAX)
QUAFF_INTEGER(size_t, size_t, 0, (size_t)-1)
QUAFF_INTEGER(ptrdiff_t, ptrdiff_t, -(long long)((size_t)-1 / 2) - 1, (size_t)-1 / 2)

SWIGINTERNINLINE int Quaff_As_double(lua_State *L, int index, double *out) {
  /* Lua gives zero for what is no number. */
  return out && (*out = (double)lua_tonumber(L, index)) != 0 ? SWIG_OK : Quaff_IsNumber(L, index);
}

SWIGINTERNINLINE int Quaff_As_float(lua_State *L, int index, float *out) {
  double value = (double)lua_tonumber(L, index);
  int result = Quaff_IsNumber(L, index);
  int fits = (value <= FLT_MAX && value >= -FLT_MAX) || !isfinite(value);
  if (out) *out = fits ? (float)value : 0;
  return !fits ? SWIG_OverflowError : (double)(float)value == value ? result : SWIG_AddCast(result);
}

#ifdef __cplusplus
#define QUAFF_BOOL bool
#else
#define QUAFF_BOOL _Bool
#endif
SWIGINTERNINLINE int Quaff_As_bool(lua_State *L, int index, QUAFF_BOOL *out) {
  if (out) *out = lua_toboolean(L, index) != 0;
  return lua_isboolean(L, index) ? SWIG_OK : SWIG_TypeError;
}

#define Quaff_Push_double(L, ...) lua_pushnumber(L, (lua_Number)(__VA_ARGS__))
#define Quaff_Push_float Quaff_Push_double
#define Quaff_Push_bool(L, ...) lua_pushboolean(L, (__VA_ARGS__) ? 1 : 0)

/* Any value that has the enumeration's size, with or without a sign. */
SWIGINTERNINLINE int Quaff_As_enum(lua_State *L, int index, long long *out, size_t size) {
  unsigned long long bits = 0, most = size < sizeof bits ? (1ULL << (size * CHAR_BIT)) - 1 : ULLONG_MAX;
  int result = Quaff_AsInteger(L, index, 1, &bits, -(long long)(most / 2) - 1, most);
  *out = (long long)bits;
  return result;
}

/* The names that the shared typemaps use, which leave L out. */
#define SWIG_AsVal_signed_SS_char(index, out) Quaff_As_signed_SS_char(L, index, out)
#define SWIG_From_signed_SS_char(...) Quaff_Push_signed_SS_char(L, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_char(index, out) Quaff_As_unsigned_SS_char(L, index, out)
#define SWIG_From_unsigned_SS_char(...) Quaff_Push_unsigned_SS_char(L, __VA_ARGS__)
#define SWIG_AsVal_short(index, out) Quaff_As_short(L, index, out)
#define SWIG_From_short(...) Quaff_Push_short(L, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_short(index, out) Quaff_As_unsigned_SS_short(L, index, out)
#define SWIG_From_unsigned_SS_short(...) Quaff_Push_unsigned_SS_short(L, __VA_ARGS__)
#define SWIG_AsVal_int(index, out) Quaff_As_int(L, index, out)
#define SWIG_From_int(...) Quaff_Push_int(L, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_int(index, out) Quaff_As_unsigned_SS_int(L, index, out)
#define SWIG_From_unsigned_SS_int(...) Quaff_Push_unsigned_SS_int(L, __VA_ARGS__)
#define SWIG_AsVal_long(index, out) Quaff_As_long(L, index, out)
#define SWIG_From_long(...) Quaff_Push_long(L, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_long(index, out) Quaff_As_unsigned_SS_long(L, index, out)
#define SWIG_From_unsigned_SS_long(...) Quaff_Push_unsigned_SS_long(L, __VA_ARGS__)
#define SWIG_AsVal_long_SS_long(index, out) Quaff_As_long_SS_long(L, index, out)
#define SWIG_From_long_SS_long(...) Quaff_Push_long_SS_long(L, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_long_SS_long(index, out) Quaff_As_unsigned_SS_long_SS_long(L, index, out)
#define SWIG_From_unsigned_SS_long_SS_long(...) Quaff_Push_unsigned_SS_long_SS_long(L, __VA_ARGS__)
#define SWIG_AsVal_size_t(index, out) Quaff_As_size_t(L, index, out)
#define SWIG_From_size_t(...) Quaff_Push_size_t(L, __VA_ARGS__)
#define SWIG_AsVal_ptrdiff_t(index, out) Quaff_As_ptrdiff_t(L, index, out)
#define SWIG_From_ptrdiff_t(...) Quaff_Push_ptrdiff_t(L, __VA_ARGS__)
#define SWIG_AsVal_float(index, out) Quaff_As_float(L, index, out)
#define SWIG_From_float(...) Quaff_Push_float(L, __VA_ARGS__)
#define SWIG_AsVal_double(index, out) Quaff_As_double(L, index, out)
#define SWIG_From_double(...) Quaff_Push_double(L, __VA_ARGS__)
#define SWIG_AsVal_bool(index, out) Quaff_As_bool(L, index, out)
#define SWIG_From_bool(...) Quaff_Push_bool(L, __VA_ARGS__)
#define Quaff_AsEnum(index, out, size) Quaff_As_enum(L, index, out, size)
#define QUAFF_FROM_ENUM(...) Quaff_PushInteger(L, (long long)(__VA_ARGS__))
