use strict;
use warnings;
no feature 'indirect';
use Checks;
use flat;

@host::ISA = 'DynaLoader';
host->bootstrap;
my $cell = flat::Cell->new;
host::same_cell($cell)->{value} = 5;
same $cell->{value}, 5;
fails { host::same_cell([]) } 'no cell';
