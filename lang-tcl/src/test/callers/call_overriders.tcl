source checks.tcl
load ./overriders.so

proc constant {value args} { return $value }

Task task -override {scale {constant 10}} 2
same [task run_twice 1] 102
same [[Task -args 2] run_twice 1] 6

# C++ owns this one, which still has its overriders and its identity.
set handle [task cget -this]
enqueue task
task -delete
same [run_queued 3] 30
same [peek] $handle
same [$handle cget -weight] 2
enqueue NULL
same [live_tasks] 1
fails "has been deleted" {Task_weight_get $handle}

# An overrider may delete the object that is running.
proc vanish {self input} {
  $self -delete
  expr {$input + 1}
}
same [[Task -override {run vanish} 5] run_twice 1] 8
same [live_tasks] 1
fails "cannot break" {[Task -override {run {apply {args {return -code break}}}} 1] run_twice 1}

# The error of a method that must not throw is a background error.
interp bgerror {} {apply {{message options} {set ::reported $message}}}
call_quiet [Task -override {quiet {apply {self {error loud}}}} 1]
update
same $reported loud

# A callback runs in the interpreter that gave it, while that lasts.
interp create child
load ./overriders.so Overriders child
child eval {
  proc own {args} { return 77 }
  store own
  enqueue [Task -override {run own} 3]
}
same [run_stored 1] 77
same [run_queued 1] 77
interp delete child
fails "has been deleted" {run_stored 1}
same [run_queued 2] 6
enqueue NULL
store NULL
