/* Reading a Python number as a complex one. */
%fragment("quaff_complex", "runtime", fragment="quaff_numbers") %{
/* The parts must be no larger than the limit, unless they are not finite. */
SWIGINTERN int Quaff_AsComplex(PyObject *object, double *parts, double limit) {
  int at, result = PyComplex_Check(object) ? SWIG_OK : SWIG_AsVal_double(object, parts);
  parts[0] = PyComplex_Check(object) ? PyComplex_RealAsDouble(object) : parts[0];
  parts[1] = PyComplex_Check(object) ? PyComplex_ImagAsDouble(object) : 0;
  for (at = 0; at < 2 && result >= 0; ++at) {
    result = fabs(parts[at]) > limit && fabs(parts[at]) <= DBL_MAX ? SWIG_OverflowError : result;
  }
  return result;
}

/* Both languages lay a complex number out as an array of two. */
#define QUAFF_COMPLEX(name, type, part, limit)                                   \
  SWIGINTERN int Quaff_As_##name(PyObject *object, type *out) {                  \
    double parts[2] = {0, 0};                                                    \
    int result = Quaff_AsComplex(object, parts, limit);                          \
    if (out && result >= 0) {                                                    \
      ((part *)out)[0] = (part)parts[0];                                         \
      ((part *)out)[1] = (part)parts[1];                                         \
    }                                                                            \
    return result;                                                               \
  }                                                                              \
  SWIGINTERN PyObject *Quaff_From_##name(type value) {                           \
    return PyComplex_FromDoubles(((part *)&value)[0], ((part *)&value)[1]);      \
  }
%}
