use strict;
use warnings;
no feature 'indirect';
use Checks;
BEGIN { scenario }

same M::halved(8),        4;
same M::halved(7),        undef;
same M::or_nobody(undef), 'nobody';
same M::or_nobody('Ada'), 'Ada';
my $point = M::Point->new;
$point->{x} = 3;
same M::same_point($point)->{x}, 3;
my $settings = M::Settings->new;
same $settings->{limit}, undef;
$settings->{limit} = 5;
same $settings->{limit}, 5;

same M::same_cell(undef), undef;
same M::same_cell('a'),   'a';
same join(' ', map { M::index_of($_) } undef, 1, 1.5, '1', ''), '0 1 2 3 3';
fails { M::same_cell($point) } 'same_cell';
same "@{M::measured()}", '3 ok';
same M::head([9, 'x']),  9;

same M::total([1, 2.5]), 3.5;
my @numbers = (1, 2);
M::double_all(\@numbers);
same "@numbers",           '2 4';
same M::halves()->[1],     1.5;
same M::tail('abc'),       'bc';
same M::as_log('a/b.txt'), 'a/b.log';

same M::doubled(0.75), 1.5;
same M::as_real(60),   60;
fails { M::as_real(0.5) } 'as_real';
same M::next_day(100), 86500;

same M::twice(sub { $_[0] * 3 }, 2), 18;
same M::twice(M::adder(4),       1), 9;
fails { M::adder(4)->(-1) } 'IndexError negative';
fails { M::twice(sub { die 'mine' }, 1) } 'mine';
fails { M::twice(sub { [] },         1) } 'does not fit';
same M::visited(sub { $_[0]{x} = length $_[1] }), 4;
my ($presses, $button) = (0, M::Button->new);
same $button->press, '';
$button->{action} = sub { ++$presses };
same $button->press, 1;
same $presses,       1;

my $tank = M::Tank->new;
same $tank->litres,              41;
same $tank->half,                20.5;
same $tank->gauge->{level},      12;
same M::Tank::Gauge->new->{level}, 12;
same $tank->scaled(2),           3;
same M::IntHolder->new->low_bit, 1;
same M::IntHolder->new->rest,    3;
fails { M::RealHolder->new->rest } 'rest';
same $M::PORT_ECHO,       7;
same M::passed($M::PASS), 1;
