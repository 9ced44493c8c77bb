/* A duration is a number of seconds, and a time is one since 1970, as os.time gives it. */
namespace quaff {
namespace {
template <class Time> struct ConvertTime {
  static int load(Source from, Held<Time> &out) {
    return lua_type(from.L, from.index) == LUA_TNUMBER ? read_seconds(lua_tonumber(from.L, from.index), out.emplace()) : SWIG_TypeError;
  }
  static void push(lua_State *L, Time time, bool) {
    long long count = to_nanoseconds(time);
    count % 1000000000 ? lua_pushnumber(L, static_cast<double>(count) / 1e9) : Quaff_PushInteger(L, count / 1000000000);
  }
};

template <class Rep, class Period> struct Convert<std::chrono::duration<Rep, Period>> : ConvertTime<std::chrono::duration<Rep, Period>> {};
template <class Duration>
struct Convert<std::chrono::time_point<std::chrono::system_clock, Duration>> : ConvertTime<std::chrono::time_point<std::chrono::system_clock, Duration>> {};
} // namespace
} // namespace quaff
