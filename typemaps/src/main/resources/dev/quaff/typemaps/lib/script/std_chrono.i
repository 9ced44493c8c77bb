/* The durations of std::chrono and the system clock's times, as the language's own. */
%include <natural.swg>
%include <chrono_names.swg>
%quaff_natural_kind(times, "quaff_convert,quaff_nanoseconds")

#define %quaff_time(TYPE...) %quaff_natural(SWIG_TYPECHECK_COMPLEX, "quaff_times", TYPE)
%quaff_each_time(%quaff_time, %quaff_time)
