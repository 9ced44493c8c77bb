/* A duration is a timedelta, and a time a datetime. One that has no zone is local, and a result is in UTC. */
#include <datetime.h>

namespace quaff {
namespace {

SWIGINTERN bool has_datetime() {
  if (!PyDateTimeAPI) PyDateTime_IMPORT;
  return PyDateTimeAPI != nullptr;
}

SWIGINTERN PyObject *new_epoch() {
  return PyDateTimeAPI->DateTime_FromDateAndTime(1970, 1, 1, 0, 0, 0, 0, PyDateTime_TimeZone_UTC, PyDateTimeAPI->DateTimeType);
}

/* Python has no unit below the microsecond. */
SWIGINTERN PyObject *new_delta(long long nanoseconds) {
  long long micro = nanoseconds / 1000, day = 86400LL * 1000000;
  return has_datetime() ? PyDelta_FromDSU(static_cast<int>(micro / day), static_cast<int>(micro % day / 1000000), static_cast<int>(micro % 1000000)) : nullptr;
}

template <class Time> int load_delta(PyObject *delta, Held<Time> &out) {
  if (!has_datetime() || !delta || !PyDelta_Check(delta)) return PyErr_Clear(), SWIG_TypeError;
  long long days = PyDateTime_DELTA_GET_DAYS(delta);
  if (days < -106000 || days > 106000) return SWIG_OverflowError;
  long long micro = (days * 86400 + PyDateTime_DELTA_GET_SECONDS(delta)) * 1000000 + PyDateTime_DELTA_GET_MICROSECONDS(delta);
  return read_nanoseconds(micro * 1000, out.emplace()) ? SWIG_OK : SWIG_ValueError;
}

template <class Rep, class Period> struct Convert<std::chrono::duration<Rep, Period>> {
  static int load(PyObject *object, Held<std::chrono::duration<Rep, Period>> &out) { return load_delta(object, out); }
  static PyObject *cast(std::chrono::duration<Rep, Period> span) { return new_delta(to_nanoseconds(span)); }
};

template <class Duration> struct Convert<std::chrono::time_point<std::chrono::system_clock, Duration>> {
  typedef std::chrono::time_point<std::chrono::system_clock, Duration> Time;
  static int load(PyObject *object, Held<Time> &out) {
    if (!has_datetime() || !PyDateTime_Check(object)) return PyErr_Clear(), SWIG_TypeError;
    Ref zoned(PyObject_CallMethod(object, "astimezone", "O", PyDateTime_TimeZone_UTC)), epoch(zoned ? new_epoch() : nullptr);
    return load_delta(Ref(epoch ? PyNumber_Subtract(zoned, epoch) : nullptr), out);
  }
  static PyObject *cast(Time time) {
    Ref delta(new_delta(to_nanoseconds(time))), epoch(delta ? new_epoch() : nullptr);
    return epoch ? PyNumber_Add(epoch, delta) : nullptr;
  }
};

} // namespace
} // namespace quaff
