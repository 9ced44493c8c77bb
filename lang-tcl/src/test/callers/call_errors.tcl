source checks.tcl
load ./m.so

fails "ValueError bad argument" throw_invalid {SWIG ValueError}
fails "IndexError too far" throw_range {SWIG IndexError}
fails "RuntimeError caf\u00E9 $smile" throw_runtime
fails "unknown type" throw_unknown {SWIG UnknownError}
fails "negative size" {Box bad -1}
same [info commands bad] ""

set long [string repeat x 100]
same [guarded 1 $long] 1
fails $long {guarded -1 $long}
same [cleanups] 2
fails {wrong # args: should be "guarded counted what"} {guarded 1} {TCL WRONGARGS}

Box box 4
same [box doubled] 8
fails "invalid null reference" {by_reference NULL}
fails "invalid null reference" {by_value NULL}
fails "TypeError in method 'by_value', argument 1 of type 'Box'" {by_value puts}
foreach forged {_ _0_p_Box _00_p_Box _0100000000000000_p_Nothing _0100000000000000 _01_m_Box} {
  fails TypeError {by_value $forged}
}
fails "NULL or has been deleted" {Box_doubled NULL}
fails "Invalid attribute name" {box configure -missing 1}
fails "Must be one of: configure cget -acquire -disown -delete doubled" {box missing}
same [no_box] NULL
same [is_null NULL] 1

same [next_byte 254] 255
foreach bad {256 -1} { fails OverflowError {next_byte $bad} }
foreach bad {2147483648 4294967295 -18446744073709551615 100000000000000000000} { fails OverflowError {same_int $bad} }
foreach bad {1.5 five Inf NaN ""} { fails TypeError {same_int $bad} }
same [same_int -2147483648] -2147483648
same [same_int 0x10] 16
same [large_long] [expr {2**63 - 1}]
