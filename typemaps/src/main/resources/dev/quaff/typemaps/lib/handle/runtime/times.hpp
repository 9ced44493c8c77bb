/* A duration is a number of seconds, and a time is one since 1970. */
namespace quaff {
namespace {
template <class Time> struct ConvertTime {
  static int load(QuaffHandle object, Held<Time> &out) {
    double seconds = 0;
    int result = Quaff_ReadDouble(object, &seconds);
    return result < 0 ? result : read_seconds(seconds, out.emplace());
  }
  static QuaffHandle cast(Time time) {
    long long count = to_nanoseconds(time);
    return count % 1000000000 ? Quaff_NewDouble(static_cast<double>(count) / 1e9) : Quaff_NewSigned(count / 1000000000);
  }
};

template <class Rep, class Period> struct Convert<std::chrono::duration<Rep, Period>> : ConvertTime<std::chrono::duration<Rep, Period>> {};
template <class Duration>
struct Convert<std::chrono::time_point<std::chrono::system_clock, Duration>> : ConvertTime<std::chrono::time_point<std::chrono::system_clock, Duration>> {};
} // namespace
} // namespace quaff
