/* 64 timers of the process's CPU time, numbered from 0: timer_clear(n), timer_start(n), timer_stop(n), and
   timer_elapsed(n) in seconds. One that is started again adds to its time. */
%module timers

%insert("extensions") %{
#include <time.h>

static struct {
  double before; /* The seconds up to the last start. */
  clock_t started;
  int running;
} quaff_timers[64];

SWIGINTERN double timer_elapsed(int n) {
  return quaff_timers[n].before + (quaff_timers[n].running ? (double)(clock() - quaff_timers[n].started) / CLOCKS_PER_SEC : 0);
}

SWIGINTERN void timer_clear(int n) {
  quaff_timers[n].before = 0;
  quaff_timers[n].running = 0;
}

SWIGINTERN void timer_stop(int n) {
  quaff_timers[n].before = timer_elapsed(n);
  quaff_timers[n].running = 0;
}

SWIGINTERN void timer_start(int n) {
  timer_stop(n);
  quaff_timers[n].started = clock();
  quaff_timers[n].running = 1;
}
%}

%define %quaff_timer_function(RESULT, NAME)
%contract NAME(int n) { require: n >= 0; n < 64; }
RESULT NAME(int n);
%enddef
%quaff_timer_function(void, timer_clear)
%quaff_timer_function(void, timer_start)
%quaff_timer_function(void, timer_stop)
%quaff_timer_function(double, timer_elapsed)
