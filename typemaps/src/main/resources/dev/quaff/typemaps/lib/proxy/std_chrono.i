/* The durations of std::chrono and the system clock's times, as the language's own. */
%include <proxy/adapt.swg>
%include <chrono_names.swg>

%define %proxy_chrono(KIND, TYPE...)
%proxy_adapt(long long, quaff::from_nanoseconds, quaff::to_nanoseconds, TYPE)
%proxy_##KIND(TYPE, const TYPE &, TYPE &&)
%enddef
#define %proxy_chrono_duration(TYPE...) %proxy_chrono(duration, TYPE)
#define %proxy_chrono_time(TYPE...) %proxy_chrono(time, TYPE)
%quaff_each_time(%proxy_chrono_duration, %proxy_chrono_time)
%proxy_chrono_support
