/* Typemaps for Tcl pass the interpreter to a conversion, as in SWIG_AsVal_int(interp, object, &number), and the shared
   ones do not. So each name is a macro that sends a use with two arguments, its definition included, to another. */
#define SWIG_TCL_DECL_ARGS_1(first) (Tcl_Interp *interp QUAFF_UNUSED, first)
#define SWIG_TCL_DECL_ARGS_2(first, second) (Tcl_Interp *interp QUAFF_UNUSED, first, second)
#define SWIG_TCL_CALL_ARGS_1(first) (interp, first)
#define SWIG_TCL_CALL_ARGS_2(first, second) (interp, first, second)

#define QUAFF_WITH_INTERP(name, type)                           \
  SWIGINTERN int Quaff_AsVal_##name(Tcl_Obj *value, type *out); \
  SWIGINTERNINLINE int SWIG_AsVal_##name(Tcl_Interp *interp QUAFF_UNUSED, Tcl_Obj *value, type *out) { return Quaff_AsVal_##name(value, out); }
QUAFF_WITH_INTERP(signed_SS_char, signed char)
QUAFF_WITH_INTERP(unsigned_SS_char, unsigned char)
QUAFF_WITH_INTERP(short, short)
QUAFF_WITH_INTERP(unsigned_SS_short, unsigned short)
QUAFF_WITH_INTERP(int, int)
QUAFF_WITH_INTERP(unsigned_SS_int, unsigned int)
QUAFF_WITH_INTERP(long, long)
QUAFF_WITH_INTERP(unsigned_SS_long, unsigned long)
QUAFF_WITH_INTERP(long_SS_long, long long)
QUAFF_WITH_INTERP(unsigned_SS_long_SS_long, unsigned long long)
QUAFF_WITH_INTERP(size_t, size_t)
QUAFF_WITH_INTERP(ptrdiff_t, ptrdiff_t)
QUAFF_WITH_INTERP(float, float)
QUAFF_WITH_INTERP(double, double)
QUAFF_WITH_INTERP(char, char)
#ifdef __cplusplus
QUAFF_WITH_INTERP(bool, bool)
template <class Text> static int SWIG_AsVal_std_string(Tcl_Interp *, Tcl_Obj *value, Text *out) { return SWIG_AsVal_std_string(value, out); }
template <class Text> static int SWIG_AsPtr_std_string(Tcl_Interp *, Tcl_Obj *value, Text **out) { return SWIG_AsPtr_std_string(value, out); }
#else
QUAFF_WITH_INTERP(bool, _Bool)
#endif

#define QUAFF_FOURTH(first, second, third, fourth, ...) fourth
#define QUAFF_BY_COUNT(name, ...) QUAFF_FOURTH(__VA_ARGS__, SWIG_AsVal##name, Quaff_AsVal##name, 0)(__VA_ARGS__)
#define SWIG_AsVal_signed_SS_char(...) QUAFF_BY_COUNT(_signed_SS_char, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_char(...) QUAFF_BY_COUNT(_unsigned_SS_char, __VA_ARGS__)
#define SWIG_AsVal_short(...) QUAFF_BY_COUNT(_short, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_short(...) QUAFF_BY_COUNT(_unsigned_SS_short, __VA_ARGS__)
#define SWIG_AsVal_int(...) QUAFF_BY_COUNT(_int, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_int(...) QUAFF_BY_COUNT(_unsigned_SS_int, __VA_ARGS__)
#define SWIG_AsVal_long(...) QUAFF_BY_COUNT(_long, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_long(...) QUAFF_BY_COUNT(_unsigned_SS_long, __VA_ARGS__)
#define SWIG_AsVal_long_SS_long(...) QUAFF_BY_COUNT(_long_SS_long, __VA_ARGS__)
#define SWIG_AsVal_unsigned_SS_long_SS_long(...) QUAFF_BY_COUNT(_unsigned_SS_long_SS_long, __VA_ARGS__)
#define SWIG_AsVal_size_t(...) QUAFF_BY_COUNT(_size_t, __VA_ARGS__)
#define SWIG_AsVal_ptrdiff_t(...) QUAFF_BY_COUNT(_ptrdiff_t, __VA_ARGS__)
#define SWIG_AsVal_float(...) QUAFF_BY_COUNT(_float, __VA_ARGS__)
#define SWIG_AsVal_double(...) QUAFF_BY_COUNT(_double, __VA_ARGS__)
#define SWIG_AsVal_char(...) QUAFF_BY_COUNT(_char, __VA_ARGS__)
#define SWIG_AsVal_bool(...) QUAFF_BY_COUNT(_bool, __VA_ARGS__)
