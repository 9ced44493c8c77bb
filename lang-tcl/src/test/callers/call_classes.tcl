source checks.tcl
load ./classes.so

Number three 3
set four [Number -args 4]
same [[three + $four] cget -value] 7
same [[three -] cget -value] -3
same [Number_value_get [Number_- three $four]] -1
same [three == [new_CopiedNumber three]] 1
$four = three
same [$four cget -squared] 9
same [three sum 1 2 3 4 5 6 7 8 9 10 11] 66
same [list $Number_limit $Number_BITS $Number_MINUS $Number_Base_HEX [Number_parse 12]] {9 32 -1 16 12}
set Number_spare 1
same $Number_spare 2
fails "option value" {three configure -value}

fails "No constructor" Shape
Square square 3
same [square area] 9
square configure -tag red -side 4
same [tag_of square] red
fails read-only {square configure -corners 3}
same [measure square [area_method]] 16
same [lmap word {1 1.5 square other} {kind $word}] {int double shape text}
fails "Possible C/C++ prototypes" kind

# A name owns its object, and one from -this does not.
Square alias -this square
rename alias ""
same [live_shapes] 1
rename square renamed
same [renamed area] 16
Square renamed 5
same [live_shapes] 1
set shape [as_shape renamed]
same [$shape cget -thisown] 0
rename renamed ""
same [live_shapes] 0
fails "has been deleted" {Shape_area $shape}

Square square 2
[square cget -this] -delete
fails "has been deleted" {square area}
square -delete

# Ownership goes with the object, under whichever of its types.
Square square 2
destroy [as_shape square]
same [square cget -thisown] 0
square -delete
set kept [Square square 6]
square -disown
square -delete
same [Shape_area $kept] 36
delete_Shape $kept
same [live_shapes] 0

# What a member points to is no part of the object.
set head [new_Node]
$head configure -next [set tail [new_Node]]
same [$tail cget -thisown] 0
set next [$head cget -next]
delete_Node $head
same [[$next cget -number] cget -value] 0
Node node
node configure -next $next
set tail [node detach]
same [$tail cget -thisown] 1
set marks [$tail cget -marks]
$tail -delete
same [first $marks] 5

catch {fail 3} fault options
same [list [$fault cget -code] [dict get $options -errorcode]] {3 {SWIG Fault}}
fails -2 {fail -2} {SWIG int}

# An interpreter takes its objects with it, and a safe one may load the module.
interp create -safe child
load ./classes.so Classes child
child eval {Square square 1; set node [Node]; set part [$node cget -number]; $node -delete}
same [Shape_area [child eval square cget -this]] 1
interp delete child
same [live_shapes] 0

Journal journal
set pages [journal cget -pages]
journal -delete
