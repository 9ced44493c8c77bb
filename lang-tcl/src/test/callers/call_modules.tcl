source checks.tcl

# A module may be loaded before the one that it imports.
load ./derived.so
load ./bases.so
same [package present derived] 2.3
same [list $derived::STEP $derived::level [derived::Tally_made]] {2 4 9}
same [list $LIMIT $Old_base_level] {5 1}
same [info commands Counter] ""

derived::Tally tally
same [tally add 2] 9
same [tally name] named
same [Old_count_of tally] 9
same [[tally label] cget -tag] 3
same [Old_Counter_count_get [Old_Counter]] 7

fails "Bases_SafeInit" {load ./bases.so Bases [interp create -safe]}
