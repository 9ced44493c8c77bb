use strict;
use warnings;
no feature 'indirect';
use Checks;
use flat;
use List::Util qw(sum);

my $cell = Cell->new;
$cell->{value} = sum 1, $flat::SIZE;
same $cell->{value}, 4;
