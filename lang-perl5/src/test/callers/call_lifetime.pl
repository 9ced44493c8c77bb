use strict;
use warnings;
no feature 'indirect';
use Checks;
BEGIN { scenario }

for my $make (
    sub { M::Machine->new->{part} },
    sub { M::Machine->new->main_part },
    sub { M::make_part(7) },
    sub { M::Parts->new(1)->get(0) })
{
    my $part = $make->();
    same M::live_parts(), 1;
    same $part->{id}, 7;
    undef $part;
    same M::live_parts(), 0;
}
my $loose = M::Machine->new->loose;
same M::live_parts(), 0;

my $machine = M::Machine->new;
my $member  = $machine->{part};
$machine->DESTROY;
same M::live_parts(), 0;
fails { my $id = $member->{id} } 'released';

my $part = M::make_part(3);
same M::consume($part), 3;
same M::live_parts(), 0;
fails { my $id = $part->{id} } 'released';
fails { M::consume($part) } 'cannot release ownership';
fails { M::consume(M::Machine->new->{part}) } 'cannot release ownership';

my $token = M::make_token(5);
same M::spend($token), 5;
same $token->value, -1;

# A thread borrows what it inherits, and hands over what it returns.
use Config;
if ($Config{useithreads}) {
    require threads;
    my $lent = M::Part->new(1);
    my $made = threads->create(sub { M::Part->new($lent->{id} + 1) })->join;
    same M::live_parts(), 2;
    same $made->{id}, 2;
    undef $_ for $lent, $made;
    same M::live_parts(), 0;
}
