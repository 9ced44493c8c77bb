# Writes two files to a tape, and reads the second back.
use strict;
use warnings;
use reel;

my $tape = reel::_open('books') or die "cannot open the tape\n";
for my $file (['catalogue'], ['Dune, 1965', 'Ubik, 1969']) {
    for my $block (@$file) {
        reel::_write($tape, $block) == $reel::OK or die "cannot write '$block'\n";
    }
    reel::_write_mark($tape);
}

reel::_rewind($tape);
reel::_skip_marks($tape, 1);
while (reel::_read($tape) == $reel::OK) {
    reel::_get_position($tape);
    print reel::_label($tape), ", file $reel::File_no, block $reel::Block_no: $reel::Block\n";
}
reel::_close($tape);
