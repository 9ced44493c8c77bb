/* A duration is a number of seconds. A time is a Time, for which the seconds since 1970 will do. */
namespace quaff {
namespace {

template <class Time> struct ConvertSeconds {
  static int load(VALUE object, Held<Time> &out) {
    double seconds = 0;
    return Quaff_ReadDouble(object, &seconds) < 0 ? SWIG_TypeError : read_seconds(seconds, out.emplace());
  }
};

template <class Rep, class Period> struct Convert<std::chrono::duration<Rep, Period>> : ConvertSeconds<std::chrono::duration<Rep, Period>> {
  static VALUE cast(std::chrono::duration<Rep, Period> span) {
    lldiv_t parts = lldiv(to_nanoseconds(span), 1000000000);
    return parts.rem ? rb_float_new(static_cast<double>(to_nanoseconds(span)) / 1e9) : LL2NUM(parts.quot);
  }
};

template <class Duration> struct Convert<std::chrono::time_point<std::chrono::system_clock, Duration>> {
  typedef std::chrono::time_point<std::chrono::system_clock, Duration> Time;

  static int load(VALUE object, Held<Time> &out) {
    VALUE seconds, rest;
    if (!RTEST(rb_obj_is_kind_of(object, rb_cTime))) return ConvertSeconds<Time>::load(object, out);
    if (!NIL_P(Quaff_Send(object, rb_intern("to_i"), 0, nullptr, &seconds)) || !NIL_P(Quaff_Send(object, rb_intern("nsec"), 0, nullptr, &rest))) return SWIG_TypeError;
    unsigned long long whole = 0;
    if (Quaff_AsInteger(seconds, &whole, -9200000000, 9200000000) < 0) return SWIG_OverflowError;
    return read_nanoseconds(static_cast<long long>(whole) * 1000000000 + FIX2LONG(rest), out.emplace()) ? SWIG_OK : SWIG_ValueError;
  }

  static VALUE cast(Time time) {
    lldiv_t parts = lldiv(to_nanoseconds(time), 1000000000);
    return rb_time_nano_new(static_cast<time_t>(parts.quot), static_cast<long>(parts.rem));
  }
};

} // namespace
} // namespace quaff
