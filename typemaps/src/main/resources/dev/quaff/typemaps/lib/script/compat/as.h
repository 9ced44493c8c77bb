/* Conversions that give the value itself, and tests, for the types of number. */
#ifdef SWIGTCL
#define QUAFF_ERROR_CONTEXT Tcl_Interp *interp = Quaff_Interp();
#else
#define QUAFF_ERROR_CONTEXT
#endif

#define QUAFF_PLAIN_CONVERSION(type, name)                                      \
  SWIGINTERNINLINE type SWIG_As_##name(QuaffHandle object) {                    \
    QUAFF_ERROR_CONTEXT                                                         \
    type value = 0;                                                             \
    int result = SWIG_AsVal_##name(object, &value);                             \
    if (!SWIG_IsOK(result)) SWIG_Error(SWIG_ArgError(result), "expected a value of type '" #type "'"); \
    return value;                                                               \
  }                                                                             \
  SWIGINTERNINLINE int SWIG_Check_##name(QuaffHandle object) { return SWIG_IsOK(SWIG_AsVal_##name(object, NULL)); }

QUAFF_PLAIN_CONVERSION(char, char)
QUAFF_PLAIN_CONVERSION(signed char, signed_SS_char)
QUAFF_PLAIN_CONVERSION(unsigned char, unsigned_SS_char)
QUAFF_PLAIN_CONVERSION(short, short)
QUAFF_PLAIN_CONVERSION(unsigned short, unsigned_SS_short)
QUAFF_PLAIN_CONVERSION(int, int)
QUAFF_PLAIN_CONVERSION(unsigned int, unsigned_SS_int)
QUAFF_PLAIN_CONVERSION(long, long)
QUAFF_PLAIN_CONVERSION(unsigned long, unsigned_SS_long)
QUAFF_PLAIN_CONVERSION(long long, long_SS_long)
QUAFF_PLAIN_CONVERSION(unsigned long long, unsigned_SS_long_SS_long)
QUAFF_PLAIN_CONVERSION(size_t, size_t)
QUAFF_PLAIN_CONVERSION(ptrdiff_t, ptrdiff_t)
QUAFF_PLAIN_CONVERSION(float, float)
QUAFF_PLAIN_CONVERSION(double, double)
#ifdef __cplusplus
QUAFF_PLAIN_CONVERSION(bool, bool)
#endif
