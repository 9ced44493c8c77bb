source checks.tcl
load ./m.so

proc greet {self name} { string toupper [Listener_greet $self $name] }
proc count {self start} {
  if {$start < 0} { throw {MINE 1} negative }
  expr {$start != 13 ? $start + 1 : "unlucky"}
}
Point moved_point
proc moved {step self point} {
  moved_point configure -x [expr {[$point cget -x] + $step}]
  return moved_point
}
set loud {greet greet count count moved {moved 10}}

Listener listener -override $loud
same [call_greet listener you] "HELLO YOU"
same [listener greet me] "HELLO ME"
same [call_moved listener 1] 11
same [call_count listener 1] 2
fails negative {call_count listener -1} {MINE 1}
fails "in output value of type 'int'" {call_count listener 13} {SWIG TypeError}
same [unwindings] 3
fails "ValueError from C++" {call_fail listener}

Listener listener -override {}
same [call_greet listener you] "hello you"
fails "pure virtual" {call_count listener 1}
fails abstract Listener
fails "needs a dictionary" {Listener -override count}
listener -delete
same [live_listeners] 0

Hub hub
Listener listener -override $loud
hub keep listener
listener -delete
same [live_listeners] 1
same [hub ask 4] 5
same [hub ask_on_thread 6] 7
hub drop
same [live_listeners] 0

# This one is still held when the script ends.
hub keep [Listener -override $loud]
