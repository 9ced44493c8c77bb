/* Numbers, with their ranges checked. A conversion that is given a null pointer only tests. */
#include <float.h>

SWIGINTERN int Quaff_AsInteger(QuaffHandle value, unsigned long long *bits, long long least, unsigned long long most) {
  int negative = 0, result = Quaff_ReadInteger(value, bits, &negative);
  return result >= 0 && (negative ? (long long)*bits < least : *bits > most) ? SWIG_OverflowError : result;
}

#define QUAFF_INTEGER(name, type, least, most, make)                                \
  SWIGINTERNINLINE int SWIG_AsVal_##name(QuaffHandle value, type *out) {            \
    unsigned long long bits = 0;                                                    \
    int result = Quaff_AsInteger(value, &bits, least, most);                        \
    if (out) *out = (type)bits;                                                     \
    return result;                                                                  \
  }                                                                                 \
  SWIGINTERNINLINE QuaffHandle SWIG_From_##name(type value) { return make(value); }

QUAFF_INTEGER(signed_SS_char, signed char, SCHAR_MIN, SCHAR_MAX, Quaff_NewSigned)
QUAFF_INTEGER(unsigned_SS_char, unsigned char, 0, UCHAR_MAX, Quaff_NewSigned)
QUAFF_INTEGER(short, short, SHRT_MIN, SHRT_MAX, Quaff_NewSigned)
QUAFF_INTEGER(unsigned_SS_short, unsigned short, 0, USHRT_MAX, Quaff_NewSigned)
QUAFF_INTEGER(int, int, INT_MIN, INT_MAX, Quaff_NewSigned)
QUAFF_INTEGER(unsigned_SS_int, unsigned int, 0, UINT_MAX, Quaff_NewSigned)
QUAFF_INTEGER(long, long, LONG_MIN, LONG_MAX, Quaff_NewSigned)
QUAFF_INTEGER(unsigned_SS_long, unsigned long, 0, ULONG_MAX, Quaff_NewUnsigned)
QUAFF_INTEGER(long_SS_long, long long, LLONG_MIN, LLONG_MAX, Quaff_NewSigned)
QUAFF_INTEGER(unsigned_SS_long_SS_long, unsigned long long, 0, ULLONG_MAX, Quaff_NewUnsigned)
QUAFF_INTEGER(size_t, size_t, 0, (size_t)-1, Quaff_NewUnsigned)
QUAFF_INTEGER(ptrdiff_t, ptrdiff_t, -(long long)((size_t)-1 / 2) - 1, (size_t)-1 / 2, Quaff_NewSigned)

SWIGINTERNINLINE int SWIG_AsVal_double(QuaffHandle value, double *out) {
  double unused;
  return Quaff_ReadDouble(value, out ? out : &unused);
}

SWIGINTERN int SWIG_AsVal_float(QuaffHandle value, float *out) {
  double number = 0;
  int result = Quaff_ReadDouble(value, &number);
  int too_large = (number > FLT_MAX && number <= DBL_MAX) || (number < -FLT_MAX && number >= -DBL_MAX);
  if (out) *out = too_large ? 0 : (float)number;
  return result >= 0 && too_large ? SWIG_OverflowError : result;
}

SWIGINTERNINLINE QuaffHandle SWIG_From_double(double value) { return Quaff_NewDouble(value); }
SWIGINTERNINLINE QuaffHandle SWIG_From_float(float value) { return Quaff_NewDouble(value); }

#ifdef __cplusplus
#define QUAFF_BOOL bool
#else
#define QUAFF_BOOL _Bool
#endif
SWIGINTERNINLINE int SWIG_AsVal_bool(QuaffHandle value, QUAFF_BOOL *out) {
  int truth = 0, result = Quaff_ReadBool(value, &truth);
  if (out) *out = truth != 0;
  return result;
}
SWIGINTERNINLINE QuaffHandle SWIG_From_bool(QUAFF_BOOL value) { return Quaff_NewBool(value); }

/* Any value that has the enumeration's size, with or without a sign. */
SWIGINTERN int Quaff_AsEnum(QuaffHandle value, long long *out, size_t size) {
  unsigned long long bits = 0, most = size < sizeof bits ? (1ULL << (size * CHAR_BIT)) - 1 : ULLONG_MAX;
  int result = Quaff_AsInteger(value, &bits, -(long long)(most / 2) - 1, most);
  *out = (long long)bits;
  return result;
}

#ifdef QUAFF_CPLUSPLUS
namespace quaff {
template <class T, If<!std::is_enum<T>::value> = 0> static QuaffHandle from_enum(T value) {
  return std::is_unsigned<T>::value ? Quaff_NewUnsigned((unsigned long long)value) : Quaff_NewSigned((long long)value);
}
template <class T, If<std::is_enum<T>::value> = 0> static QuaffHandle from_enum(T value) {
  return from_enum(static_cast<typename std::underlying_type<T>::type>(value));
}
} // namespace quaff
#define QUAFF_FROM_ENUM(...) quaff::from_enum(__VA_ARGS__)
#else
#define QUAFF_FROM_ENUM(value) ((value) > 0 ? Quaff_NewUnsigned((unsigned long long)(value)) : Quaff_NewSigned((long long)(value)))
#endif
