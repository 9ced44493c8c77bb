use strict;
use warnings;
no feature 'indirect';
use Checks;
use classes;

my $money = classes::Money->new(10);
same join(' ', $money + 1, 1 + $money, $money + $money, $money - 3, 3 - $money, $money / 2, -$money), '11c 11c 20c 7c -7c 5c -10c';
same join(' ', 3 * $money, $money % 4), '30c 2';
fails { my $share = 2 / $money } '__rdiv__';
same join(',', $money < 11, 11 < $money, 11 > $money, $money == classes::Money->new_Parsed('10')), '1,,1,1';
my $before = $money++;
same "$before $money", '10c 11c';
$money--;
$money += 5;
same $money->(2, 1), 31;
same $money->describe, '<15>';
$money->{pounds} *= 2;
same $money->{cents}, 30;
fails { $money->{'long' x 100} = 1 } 'has no member';

same classes::Account->new->{balance}, 100;
same $classes::Account::opened, 1;
same $classes::Account::Kind_SAVINGS, 1;
$classes::Account::limit += 2;
same $classes::Account::limit, 5;
fails { $classes::Account::limit = 'none' } 'TypeError';

my $joint = classes::Joint->new;
same "$joint->{name} $joint->{balance}", 'nobody 5';
same classes::balance_of($joint), 5;
eval { $joint->withdraw(8) };
same ref $@, 'classes::Overdrawn';
same $@->{by}, 3;

# The sanitizer would report these strings, had croak skipped their destructors.
fails { $joint->audit('x' x 100) } 'audit 7 has failed at call_classes.pl';
fails { classes::refuse('x' x 100, 1) } 'refused';

my $pointer = $joint->this;
undef $joint;
same classes::Account::count(), 1;
$pointer->DISOWN;
$pointer->DESTROY;
same classes::Account::count(), 1;
$pointer->ACQUIRE;
undef $pointer;
same classes::Account::count(), 0;

my $foreign = classes::foreign_account();
same classes::balance_of($foreign), 9;
$foreign->ACQUIRE;
same $classes::Account::OWNER{$foreign}, 1;
undef $foreign;
same classes::Account::count(), 0;

# Ownership can be read and changed through %OWNER.
my $owned = classes::Account->new;
my $key = $owned->this;
same $classes::Account::OWNER{$key}, 1;
same join(' ', keys %classes::Account::OWNER), "$key";
delete $classes::Account::OWNER{"$key"};
same exists $classes::Account::OWNER{$key} ? 'owned' : 'lent', 'lent';
$classes::Account::OWNER{$key} = 1;
undef $_ for $owned, $key;
same classes::Account::count(), 0;
same $classes::Account::OWNER{'classes::Account=SCALAR(0x10)'}, undef;
same classes::nobody()->{name}, 'nobody';

package Numeric {
    use overload '0+' => sub { $_[0][0] // die "no number\n" }, '""' => sub { 'a number' };
}
require Math::BigInt;
same classes::same_number(Math::BigInt->new('9007199254740993')), '9007199254740993';
same classes::same_number('0x1F'), 31;
same classes::pick(bless [2.5], 'Numeric'), 'double';
fails { classes::same_number(bless [], 'Numeric') } 'TypeError';

# A subclass has entries of its own, and need not pass DESTROY on.
package Tagged {
    our @ISA = 'classes::Handle';
    sub DESTROY { }
}
my $tagged = Tagged->new;
@$tagged{qw(a b)} = (1, 2);
same delete $tagged->{a}, 1;
same join(' ', %$tagged), 'b 2';
undef $tagged;
classes::Handle->new;
same classes::handles_freed(), 2;

same join(', ', map { classes::pick($_) } 1, 1.5, '1', '1.0', undef, classes::Joint->new, []),
    'int, double, int, double, account, account, bool';
same classes::pick(!!1), 'bool';
same join(', ', map { classes::pick(@$_) } [1, 2], [1, 2.0], [1.0, 2.0], ['1', 2]), 'int int, int double, int double, text int';
fails { classes::pick(1, 2, 3) } "No matching function for overloaded 'pick'";

same classes::doubled("\xE9\x{1F600}"), "\xE9\x{1F600}" x 2;
same classes::items(), 12;
same classes::doubled("\xE9"), "\xE9\xE9";
same "@{classes::words()}", 'a b';
same classes::kept_words()->get(1), 'b';
same "@{classes::reversed([1, 2])}", '2 1';
