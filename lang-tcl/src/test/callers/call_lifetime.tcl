source checks.tcl
load ./m.so

# A part that the script still has outlasts the deletion of its owner's command.
foreach {class reach} {Machine {cget -part} Machine main_part {Parts -args 1} {get 0}} {
  set owner [{*}$class]
  set part [$owner {*}$reach]
  $owner -delete
  same [info commands $owner] ""
  same [live_parts] 1
  same [$part cget -id] 7
  set copy [string range " $part" 1 end]
  unset part
  same [live_parts] 0
  fails "has been deleted" {Part_id_get $copy}
}

Machine machine
set part [machine loose]
machine -delete
same [live_parts] 0

# The flat destructor does not wait.
set machine [new_Machine]
set part [Machine_main_part $machine]
delete_Machine $machine
same [live_parts] 0
fails "has been deleted" {Part_id_get $part}
fails "has been deleted" {Machine_main_part $machine}
delete_Machine $machine

set part [make_part 3]
same [consume $part] 3
same [live_parts] 0
fails released {$part cget -id}
fails "cannot release ownership" {consume $part}
Machine machine
fails "cannot release ownership" {consume [machine cget -part]}

set token [make_token 5]
same [spend $token] 5
same [$token value] -1
