/* Numbers to and from Python. Given no place for the value, a conversion only tests. */
#include <float.h>
#include <math.h>

/* An int of one digit is read in place, which saves a call for nearly every argument. */
SWIGINTERNINLINE int Quaff_IsSmallInt(PyObject *object, long long *value) {
  if (!PyLong_CheckExact(object)) {
    return 0;
  }
#if PY_VERSION_HEX >= 0x030C0000
  if (PyUnstable_Long_IsCompact((PyLongObject *)object)) {
    *value = PyUnstable_Long_CompactValue((PyLongObject *)object);
    return 1;
  }
#else
  if (Py_SIZE(object) >= -1 && Py_SIZE(object) <= 1) {
    /* Before 3.11, zero may have no digit. */
    *value = PY_VERSION_HEX >= 0x030B0000 || Py_SIZE(object) ? Py_SIZE(object) * (long long)((PyLongObject *)object)->ob_digit[0] : 0;
    return 1;
  }
#endif
  return 0;
}

/* How well an object fits the kind of number that it says it is. In cast mode that is better than
   a cast from the other kind. */
#ifdef SWIG_PYTHON_CAST_MODE
#define QUAFF_OWN_KIND SWIG_OK
#else
#define QUAFF_OWN_KIND QUAFF_LOOSE
#endif

/* A new reference to the int that an object stands for, or null. */
SWIGINTERN PyObject *Quaff_AsInt(PyObject *object, int *result) {
  PyObject *integer = PyIndex_Check(object) ? PyNumber_Index(object) : NULL;
  *result = PyLong_Check(object) ? SWIG_OK : integer ? QUAFF_OWN_KIND : QUAFF_LOOSE;
#ifdef SWIG_PYTHON_CAST_MODE
  if (!integer && !PyErr_Occurred() && !Quaff_IsObject(object) && PyNumber_Check(object)) {
    double real = PyFloat_AsDouble(object);
    if (!PyErr_Occurred() && fabs(real - round(real)) <= 8 * DBL_EPSILON * fabs(real)) {
      integer = PyLong_FromDouble(round(real));
    }
  }
#endif
  if (!integer) {
    PyErr_Clear();
    *result = SWIG_TypeError;
  }
  return integer;
}

SWIGINTERN QUAFF_NOINLINE int Quaff_AsSignedSlowly(PyObject *object, long long *value) {
  int result, overflow = 0;
  PyObject *integer = Quaff_AsInt(object, &result);
  *value = integer ? PyLong_AsLongLongAndOverflow(integer, &overflow) : 0;
  Py_XDECREF(integer);
  return overflow ? SWIG_OverflowError : result;
}

SWIGINTERN QUAFF_NOINLINE int Quaff_AsUnsignedSlowly(PyObject *object, unsigned long long *value) {
  int result;
  PyObject *integer = Quaff_AsInt(object, &result);
  *value = integer ? PyLong_AsUnsignedLongLong(integer) : 0;
  Py_XDECREF(integer);
  if (*value == (unsigned long long)-1 && PyErr_Occurred()) {
    PyErr_Clear();
    return SWIG_OverflowError;
  }
  return result;
}

SWIGINTERNINLINE int Quaff_AsSigned(PyObject *object, long long *value, long long least, long long most) {
  int result = QUAFF_LIKELY(Quaff_IsSmallInt(object, value)) ? SWIG_OK : Quaff_AsSignedSlowly(object, value);
  return result >= 0 && (*value < least || *value > most) ? SWIG_OverflowError : result;
}

SWIGINTERNINLINE int Quaff_AsUnsigned(PyObject *object, unsigned long long *value, unsigned long long most) {
  long long small_value;
  int result = SWIG_OK;
  if (QUAFF_LIKELY(Quaff_IsSmallInt(object, &small_value) && small_value >= 0)) {
    *value = (unsigned long long)small_value;
  } else {
    result = Quaff_AsUnsignedSlowly(object, value);
  }
  return result >= 0 && *value > most ? SWIG_OverflowError : result;
}

#define QUAFF_INTEGER(name, type, wide, as_object, conversion)          \
  SWIGINTERNINLINE int SWIG_AsVal_##name(PyObject *object, type *out) { \
    wide value = 0;                                                     \
    int result = conversion;                                            \
    if (out && result >= 0) *out = (type)value;                         \
    return result;                                                      \
  }                                                                     \
  SWIGINTERNINLINE PyObject *SWIG_From_##name(type value) { return as_object; }
#define QUAFF_SIGNED(name, type, most) \
  QUAFF_INTEGER(name, type, long long, sizeof(type) > sizeof(long) ? PyLong_FromLongLong(value) : PyLong_FromLong((long)value), \
                Quaff_AsSigned(object, &value, -(most)-1, most))
#define QUAFF_UNSIGNED(name, type) \
  QUAFF_INTEGER(name, type, unsigned long long, PyLong_FromUnsignedLongLong(value), Quaff_AsUnsigned(object, &value, (type)-1))

QUAFF_SIGNED(signed_SS_char, signed char, SCHAR_MAX)
QUAFF_SIGNED(short, short, SHRT_MAX)
QUAFF_SIGNED(int, int, INT_MAX)
QUAFF_SIGNED(long, long, LONG_MAX)
QUAFF_SIGNED(long_SS_long, long long, LLONG_MAX)
QUAFF_SIGNED(ptrdiff_t, ptrdiff_t, PY_SSIZE_T_MAX)
QUAFF_UNSIGNED(unsigned_SS_char, unsigned char)
QUAFF_UNSIGNED(unsigned_SS_short, unsigned short)
QUAFF_UNSIGNED(unsigned_SS_int, unsigned int)
QUAFF_UNSIGNED(unsigned_SS_long, unsigned long)
QUAFF_UNSIGNED(unsigned_SS_long_SS_long, unsigned long long)
QUAFF_UNSIGNED(size_t, size_t)

SWIGINTERN QUAFF_NOINLINE int Quaff_AsDoubleSlowly(PyObject *object, double *value) {
  PyNumberMethods *number = Py_TYPE(object)->tp_as_number;
  if (!number || !(number->nb_float || number->nb_index) || PyComplex_Check(object)) {
    return SWIG_TypeError;
  }
  *value = PyFloat_AsDouble(object);
  if (*value == -1 && PyErr_Occurred()) {
    int overflow = PyErr_ExceptionMatches(PyExc_OverflowError);
    PyErr_Clear();
    return overflow ? SWIG_OverflowError : SWIG_TypeError;
  }
  return PyFloat_Check(object) || PyLong_Check(object) ? SWIG_OK : number->nb_float ? QUAFF_OWN_KIND : QUAFF_LOOSE;
}

SWIGINTERNINLINE int SWIG_AsVal_double(PyObject *object, double *out) {
  double value = 0;
  int result = SWIG_OK;
  if (QUAFF_LIKELY(PyFloat_CheckExact(object))) {
    value = PyFloat_AS_DOUBLE(object);
  } else {
    result = Quaff_AsDoubleSlowly(object, &value);
  }
  if (out && result >= 0) *out = value;
  return result;
}

SWIGINTERNINLINE int SWIG_AsVal_float(PyObject *object, float *out) {
  double value = 0;
  int result = SWIG_AsVal_double(object, &value);
  if ((value > FLT_MAX && value <= DBL_MAX) || (value < -FLT_MAX && value >= -DBL_MAX)) {
    return SWIG_OverflowError;
  }
  if (out && result >= 0) *out = (float)value;
  return result;
}

#define SWIG_From_double PyFloat_FromDouble
#define SWIG_From_float PyFloat_FromDouble

#ifdef __cplusplus
typedef bool QuaffBool;
#else
typedef _Bool QuaffBool;
#endif

SWIGINTERNINLINE int SWIG_AsVal_bool(PyObject *object, QuaffBool *out) {
#ifdef SWIG_PYTHON_LEGACY_BOOL
  int truth = PyObject_IsTrue(object);
  if (truth < 0) PyErr_Clear();
#else
  int truth = object == Py_True ? 1 : object == Py_False ? 0 : -1;
#endif
  if (out && truth >= 0) *out = truth != 0;
  return truth < 0 ? SWIG_TypeError : SWIG_OK;
}

SWIGINTERNINLINE PyObject *SWIG_From_bool(QuaffBool value) { return Quaff_NewRef(value ? Py_True : Py_False); }

/* An enumeration's sign is the compiler's choice, so whatever fits its size either way will do. */
SWIGINTERNINLINE int Quaff_AsEnum(PyObject *object, long long *value, size_t size) {
  long long most = size >= sizeof(long long) ? LLONG_MAX : (1LL << (8 * size)) - 1;
  int result = Quaff_AsSigned(object, value, size >= sizeof(long long) ? LLONG_MIN : -(most / 2) - 1, most);
  if (result == SWIG_OverflowError && size >= sizeof(long long)) {
    return Quaff_AsUnsignedSlowly(object, (unsigned long long *)value);
  }
  return result;
}

#ifdef __cplusplus
namespace quaff {
template <class T, If<std::is_enum<T>::value> = 0> PyObject *from_enum(T value) {
  typedef typename std::underlying_type<T>::type Underlying;
  return std::is_signed<Underlying>::value ? PyLong_FromLongLong((long long)value)
                                           : PyLong_FromUnsignedLongLong((unsigned long long)value);
}
template <class T, If<!std::is_enum<T>::value> = 0> PyObject *from_enum(T value) {
  return std::is_unsigned<T>::value ? PyLong_FromUnsignedLongLong((unsigned long long)value)
                                    : PyLong_FromLongLong((long long)value);
}
} // namespace quaff
#define QUAFF_FROM_ENUM(...) quaff::from_enum(__VA_ARGS__)
#else
#define QUAFF_FROM_ENUM(value) \
  ((value) > 0 ? PyLong_FromUnsignedLongLong((unsigned long long)(value)) : PyLong_FromLongLong((long long)(value)))
#endif
