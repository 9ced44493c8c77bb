use strict;
use warnings;
use Checks;
use names;

same names::Copy(), 7;
