use strict;
use warnings;
no feature 'indirect';
use Checks;
use plain qw(divide LIMIT);

same LIMIT + 1, 43;
same plain::GREETING, 'hello';
same $plainc::LIMIT, 42;
same $plain::END,   1;
same plain::WHOLE, 2;
same plain::RIGHT, 1;
fails { $plain::END = 1 } 'read-only';

$plain::level += 4;
same plain::current_level(), 5;
{
    local $plain::level = 8;
    same plain::current_level(), 8;
}
fails { $plain::level = 'high' } "TypeError in variable 'level'";
same $plain::level, 5;
same plain::mark($plain::items), 3;
fails { $plain::ratio = 1 } 'read-only';
$plain::title = 'Dune';
same $plain::title, 'Dune';
$plain::tenfold = 3;
same $plain::tenfold, 31;

my $pair = plain::Pair->new;
%$pair = (first => 3, name => 'three');
same "$pair->{first} $pair->{name}", '3 three';
same plainc::Pair_first_get($pair), 3;
same join(',', map { exists $pair->{$_} } qw(first second)), '1,';
fails { $pair->{fixed} = 1 } 'read-only';
fails { delete $pair->{first} } 'cannot be deleted';
$plain::origin->{first} = 6;
same plain::sum($plain::origin->{first}, $plain::level), 11;
$plain::chosen = plain::Pair->new;
same $plain::chosen, "$plain::chosen";
$pair->{next} = $plain::chosen;
same ${$pair->{next}->this}, ${$plain::chosen->this};
plain::release_pair($pair->{next});
$pair->{name} = undef;
plainc::delete_Pair($pair) for 1, 2;
fails { $pair->{first} = 1 } 'released';

my $address = plain::level_address();
same ref $address, '_p_int';
same $$address, ${plain::level_address()};
same plain::read_int($address), 5;
fails { plain::read_int($plain::origin) } 'TypeError';
plain::discard(plain::hide(1));

same join(' ', divide(7, 2)), '3 1';
same join(' ', plain::negate(4)), '0 -4';
same join(' ', plain::initial()), 'a b';
my ($total, $count) = (0.5, 1);
plain::add_to(2, \$total);
same $total, 2.5;
fails { plain::add_to(2, $_) } 'TypeError' for 1, \1, [];
same plain::bump(\$count), 9;
same $count, 2;
fails { plain::bump(1) } 'argument 1 is no reference';
same +(plain::many(5000))[-1], 4999;
same plain::kind_of([]), 'reference';

same plain::arity(1, 2, 3), 3;
same plain::thrice(2), 6;
same plain::from_pragma(), 'pragma';
same plain::from_file(), 'file';
same $plain::started, 1;
