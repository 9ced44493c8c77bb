source checks.tcl
load ./plain.so

same $greeting "hello 42"
same $TITLE plain
same $RIGHT 1
same [package present plain] 0.0

same $density 1.5
set density 2
same [read_density] 2.0
bump
same $density 3.0
fails "in variable 'density' of type 'double'" {set density much}
same $density 3.0
apply {{} {
  upvar #0 density local
  set local NaN
  same [read_density] NaN
}}
fails "Variable is read-only" {set fixed 4}
same $fixed 3
same [incr value] 9
set percent 50
same $percent 50%
fails "expected integer" {set percent half}
same $label ""
set label "some text"
same $label "some text"

$origin configure -x 4
Point point
same $head NULL
set head point
same [point cget -thisown] 0
same $head [point cget -this]
point -acquire
set head NULL
set copy [copy_of $origin]
same [list [$copy cget -x] [$copy cget -thisown]] {4 1}
$copy -delete
same [first [point cget -marks]] 0

same [apply {{} {twice FAST}}] 42
fails TypeError {twice SLOW}
same [divide 7 2] {3 1}
same [brace] [list \{ 1]
fails "ValueError not positive" {divide 1 0} {SWIG ValueError}
same [tax 1.25] 2.5
same [halve 8] 4
fails odd {halve 7}
same [negated 3] -3
same [letters {ab cde}] 5
same [with_side point] [list [point cget -this] 2]
same [no_text] ""
same [same_object {a b}] {a b}
same [count_words a b] 3
same [run {expr 6 * 7}] 42
fails mine {run {error mine}}

set owned [Point -args]
same "[is_owned $origin] [is_owned $owned] $handle" "0 1 $owned"
fails "no point" {is_owned [$owned cget -marks]}
same $WHOLE 2

# Any command will do for an object if it can tell the handle.
proc delegate {args} { $::owned {*}$args }
$owned configure -x 6
same [Point_x_get delegate] 6
fails TypeError {Point_x_get list}
same "[catch {give_code 0}] [catch {give_code 1}]" "0 1"
