use strict;
use warnings;
no feature 'indirect';
use Checks;
use flat;

# Nothing frees an object but its delete function.
flat::keep(flat::new_Cell());
flat::Cell_value_set(flat::kept_cell(), $flat::SIZE);
same flat::Cell_value_get(flat::kept_cell()), 3;
same ref flat::kept_cell(), '_p_Cell';
same 'flat::Cell'->can('new'), undef;
flat::delete_Cell(flat::kept_cell());
