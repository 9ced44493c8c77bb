/* The types of <chrono>. %quaff_each_time(DURATION, TIME) uses one of two macros for each. */
%fragment("quaff_nanoseconds", "runtime") %contents "runtime/chrono.hpp"
%fragment("quaff_nanoseconds");

namespace std {
namespace chrono {
template <class Rep, class Period = ratio<1> > class duration;
template <class Clock, class Duration = typename Clock::duration> class time_point;
class system_clock;
class steady_clock;
class nanoseconds;
class microseconds;
class milliseconds;
class seconds;
class minutes;
class hours;
class days;
class weeks;
}
}

%define %quaff_each_time(DURATION, TIME)
%foreach(DURATION, std::chrono::duration, std::chrono::nanoseconds, std::chrono::microseconds, std::chrono::milliseconds,
         std::chrono::seconds, std::chrono::minutes, std::chrono::hours, std::chrono::days, std::chrono::weeks,
         std::chrono::system_clock::duration, std::chrono::steady_clock::duration)
%foreach(TIME, std::chrono::system_clock::time_point, std::chrono::time_point<std::chrono::system_clock>, std::chrono::sys_seconds)
%enddef
