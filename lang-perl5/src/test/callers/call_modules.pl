use strict;
use warnings;
no feature 'indirect';
use Checks;
use derived;

my $bird = derived::Bird->new;
same $bird->isa('Zoo::Animal'), 1;
same "$bird->{wings} $bird->{legs}", '2 2';
same Zoo::legs_of($bird), 2;
same Zooc::legs_of(Zoo::Animal->new), 4;
