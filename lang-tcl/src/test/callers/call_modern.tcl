source checks.tcl
load ./m.so

same [halved 8] 4
same [halved 7] NULL
same [or_nobody NULL] nobody
same [or_nobody Ada] Ada
Point point
point configure -x 3
same [[same_point point] cget -x] 3
Settings settings
same [settings cget -limit] NULL
settings configure -limit 5
same [settings cget -limit] 5

same [same_cell NULL] NULL
same [lmap cell {NULL 1 1.5 a} {index_of $cell}] {0 1 2 3}
same [measured] {3 ok}
same [head {9 x}] 9

same [total {1 2.5}] 3.5
set numbers {1 2}
same [double_all $numbers] {{2 4}}
same $numbers {1 2}
same [halves] {0.5 1.5}
same [tail a\u00E9] \u00E9
same [as_log a/b.txt] a/b.log

same [doubled 0.75] 1.5
same [as_real 60] 60
fails as_real {as_real 0.5}
same [next_day 100] 86500

same [twice {tcl::mathop::* 3} 2] 18
set add [adder 4]
same [twice $add 1] 9
fails "IndexError negative" {$add -1}
fails "takes 1 arguments" {$add}
rename $add ""
fails mine {twice {apply {number {throw MINE mine}}} 1} MINE
fails "does not fit" {twice {list a} 1}
fails TypeError {twice no_such_command 1}
same [visited {apply {{point word} {$point configure -x [string length $word]}}}] 4
set presses 0
Button button
same [button press] 0
button configure -action [list incr presses]
same [button press] 1
same $presses 1
same [button cget -action] {incr presses}

Tank tank
same [tank litres] 41
same [tank half] 20.5
same [[tank gauge] cget -level] 12
same [tank scaled 2] 3.0
same [[IntHolder] low_bit] 1
same [[IntHolder] rest] 3
fails rest {[RealHolder] rest}
same $PORT_ECHO 7
same [passed $PASS] 1
