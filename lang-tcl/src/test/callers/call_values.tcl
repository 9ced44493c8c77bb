source checks.tcl
load ./m.so

same $BIG 78187493530
same $ALL_ONES 18446744073709551615
same $HIGH 2147483648
same [is_high [same_flags $HIGH]] 1
same [same_wide $FAR] [expr {1 << 40}]
same [same_wide $NEAR] -1
Switch toggle
toggle configure -state $Switch_ON -mask $Switch_ALL
same [toggle cget -state] 1
same [toggle cget -mask] [expr {1 << 40}]
foreach edge {9223372036854775807 -9223372036854775808} { same [same_long $edge] $edge }
foreach past {9223372036854775808 -9223372036854775809} { fails OverflowError {same_long $past} }

same [byte_count $smile] 4
same [byte_count "a\0\u00E9"] 4
same [smile] $smile
same [same_text "\u00E9$smile"] "\u00E9$smile"
same [same_text NULL] NULL

same [sum {1 2 3}] 6
same [sum {}] 0
fails TypeError {sum {1 two}}
fails TypeError {sum "\{"}
Numbers numbers {4 5}
same [sum numbers] 9
same [age_of {Ada 36 Ada 37} Ada] 37
fails IndexError {age_of {} Ada}
