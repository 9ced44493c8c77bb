load ./classic.so
set words [string_array 1]
set memory [calloc 4 1]
string_set $words 0 one
puts [list [int_set [int_array 1] 0 7] [string_get $words 0] [isdigit 5] [memcmp $memory $memory 4] [expr {int([pow 2 3])}]]
