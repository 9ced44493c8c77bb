use strict;
use warnings;
no feature 'indirect';
use Checks;
BEGIN { scenario }

same $M::BIG,      78187493530;
same $M::ALL_ONES, '18446744073709551615';
same $M::HIGH,     2147483648;
same M::is_high(M::same_flags($M::HIGH)), 1;
same M::same_wide($M::FAR),  1 << 40;
same M::same_wide($M::NEAR), -1;
my $switch = M::Switch->new;
@$switch{qw(state mask)} = ($M::Switch::ON, $M::Switch::ALL);
same $switch->{state}, 1;
same $switch->{mask},  1 << 40;
same M::same_long($_), $_ for 9223372036854775806, '9223372036854775806', '-9223372036854775808';
fails { M::same_long($_) } 'OverflowError' for 2**63, '9223372036854775808', '-9223372036854775809';

same M::smile(), "\xF0\x9F\x98\x80";
same M::byte_count(M::smile() . "\0"), 5;
same M::byte_count("\x{1F600}"),       4;
same M::same_text(M::smile()),         M::smile();
same M::same_text(undef),              undef;
'key=value' =~ /=(.*)/;
same M::same_text($1), 'value';

my $numbers = M::Numbers->new(2);
$numbers->set($_, $_ + 1) for 0, 1;
$numbers->push(3);
same M::sum($numbers), 6;
same M::sum([4, '5']), 9;
same $numbers->pop,    3;
same $numbers->size,   2;
fails { M::sum([1, 'two']) } 'TypeError';
fails { $numbers->get(2) } 'IndexError';
fails { M::Numbers->new->pop } 'IndexError';

my $ages = M::Ages->new;
$ages->set('Ada', 36);
same M::age_of($ages, 'Ada'), 36;
same M::age_of({Bob => 40}, 'Bob'), 40;
fails { M::age_of($ages, 'Bob') } 'IndexError';
