/* Durations and times cross as nanoseconds, which reach 292 years either way. */
#include <chrono>

namespace quaff {

template <class Rep, class Period> long long to_nanoseconds(std::chrono::duration<Rep, Period> span) {
  long double count = std::chrono::duration<long double, std::nano>(span).count();
  if (!(count > -9.2e18L && count < 9.2e18L)) QUAFF_THROW(std::overflow_error("the time is more than 292 years"));
  return std::is_floating_point<Rep>::value ? static_cast<long long>(count + (count < 0 ? -0.5L : 0.5L))
                                            : std::chrono::duration_cast<std::chrono::nanoseconds>(span).count();
}

template <class Clock, class Duration> long long to_nanoseconds(std::chrono::time_point<Clock, Duration> time) {
  return to_nanoseconds(time.time_since_epoch());
}

/* Tells whether the unit can hold the value exactly. */
template <class Rep, class Period> bool read_nanoseconds(long long count, std::chrono::duration<Rep, Period> &span) {
  span = std::chrono::duration_cast<std::chrono::duration<Rep, Period>>(std::chrono::nanoseconds(count));
  return std::is_floating_point<Rep>::value || (span == std::chrono::nanoseconds(count) && (count >= 0 || std::is_signed<Rep>::value));
}

template <class Clock, class Duration> bool read_nanoseconds(long long count, std::chrono::time_point<Clock, Duration> &time) {
  Duration span;
  bool exact = read_nanoseconds(count, span);
  time = std::chrono::time_point<Clock, Duration>(span);
  return exact;
}

/* Gives a conversion's result code. */
template <class Time> int read_seconds(double seconds, Time &time) {
  if (!(seconds > -9.2e9 && seconds < 9.2e9)) return SWIG_OverflowError;
  long long whole = static_cast<long long>(seconds);
  long long rest = static_cast<long long>((seconds - static_cast<double>(whole)) * 1e9 + (seconds < 0 ? -0.5 : 0.5));
  return read_nanoseconds(whole * 1000000000 + rest, time) ? SWIG_OK : SWIG_ValueError;
}

template <class Time> Time from_nanoseconds(long long count) {
  Time time;
  if (!read_nanoseconds(count, time)) QUAFF_THROW(std::invalid_argument("the time is no whole number of its C++ unit"));
  return time;
}

} // namespace quaff
