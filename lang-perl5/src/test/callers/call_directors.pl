use strict;
use warnings;
no feature 'indirect';
use Checks;
BEGIN { scenario }

package Loud {
    our @ISA = 'M::Listener';
    sub greet { uc shift->SUPER::greet(@_) }

    sub count {
        my ($self, $start) = @_;
        die $self->{fault} // "negative\n" if $start < 0;
        return $start == 13 ? 'unlucky' : $start + 1;
    }

    sub moved {
        my $moved = M::Point->new;
        $moved->{x} = $_[1]{x} + 10;
        return $moved;
    }
}
@Lazy::ISA = 'M::Listener';

{
    my $loud = Loud->new;
    same M::call_greet($loud, 'you'), 'HELLO YOU';
    same M::call_moved($loud, 1),     11;
    $@ = 'earlier';
    same M::call_count($loud, 1), 2;
    same $@,                      'earlier';
    fails { M::call_count($loud, -1) } "negative\n";
    $loud->{fault} = [];
    eval { M::call_count($loud, -1) };
    same $@, $loud->{fault};
    fails { M::call_count($loud, 13) } 'TypeError';
    same M::unwindings(), 4;
    fails { M::call_fail($loud) } 'ValueError from C++';

    my $lazy = Lazy->new;
    same M::call_greet($lazy, 'you'), 'hello you';
    fails { M::call_count($lazy, 1) } 'pure virtual';
    fails { M::Listener->new } 'abstract';
}
same M::live_listeners(), 0;

my $hub = M::Hub->new;
$hub->keep(Loud->new);
same M::live_listeners(),    1;
same $hub->ask(4),           5;
same $hub->ask_on_thread(6), 7;
$hub->drop;
same M::live_listeners(), 0;

# This one is still held when the interpreter ends.
$hub->keep(Loud->new);
