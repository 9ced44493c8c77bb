use strict;
use warnings;
no feature 'indirect';
use Checks;
BEGIN { scenario }

fails { M::throw_invalid() } 'ValueError bad argument at call_errors.pl line';
fails { M::throw_range() } 'IndexError too far';
fails { M::throw_runtime() } "RuntimeError caf\xC3\xA9 \xF0\x9F\x98\x80";
fails { M::throw_unknown() } 'unknown type';
fails { M::Box->new(-1) } 'negative size at call_errors.pl';

my $long = 'x' x 100;
same M::guarded(1, $long), 1;
fails { M::guarded(-1, $long) } $long;
fails { M::guarded(1, {}) } "TypeError in method 'guarded', argument 2 of type 'std::string const &'";
same M::cleanups(), 3;

my $box = M::Box->new(4);
same $box->doubled, 8;
fails { M::by_reference(undef) } 'ValueError invalid null reference';
fails { M::by_value(undef) } 'ValueError invalid null reference';
fails { M::by_value($_) } 'TypeError' for \*STDOUT, 7, {}, bless({}, 'M::Box'), bless(\(my $number = 8), 'Other');
fails { M::Box::doubled(undef) } 'undef or has been released';
fails { M::Box::doubled() } 'Usage: Box_doubled(self);';
fails { $box->{missing} = 1 } "has no member 'missing'";
fails { my $value = $box->{missing} } "has no member 'missing'";
same M::no_box(), undef;
same M::is_null(undef), 1;
$box->DESTROY;
fails { $box->doubled } 'has been released';

same M::next_byte(254), 255;
fails { M::next_byte($_) } 'OverflowError' for 256, -1, '256', '-1';
fails { M::same_int($_) } 'OverflowError' for 2**31, 9**9**9, -sin(9**9**9), '1e30';
fails { M::same_int($_) } 'TypeError' for 1.5, 'five', '5 apples', [];
same M::same_int(-2**31), -2147483648;
same M::same_int('5'), 5;
same M::same_int(5e3), 5000;
same M::large_long(), ~0 >> 1;
