package Checks;
use strict;
use warnings;
use Carp;
use Exporter 'import';
our @EXPORT = qw(same fails scenario);

sub same ($$) {
    my ($actual, $expected) = map { $_ // '(undef)' } @_;
    croak "$actual is not $expected" if $actual ne $expected;
}

sub fails (&$) {
    my ($code, $text) = @_;
    my $error = eval { $code->(); 1 } ? 'none' : $@;
    croak "expected an error with '$text', got $error" if index($error, $text) < 0;
}

# Perl reads m:: as the start of a match, so the callers know that module as M.
sub scenario {
    require 'm.pm';
    no strict 'refs';
    *{'main::M::'} = \%{'m::'};
}

1;
