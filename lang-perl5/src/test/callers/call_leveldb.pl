use strict;
use warnings;
no feature 'indirect';
use Checks;
BEGIN { scenario }

my ($options, $opened, $found) = (M::Options->new, M::new_DBCell(), M::new_StringCell());
$options->{create_if_missing} = 1;
same M::DB::Open($options, 'store', $opened)->ToString, 'OK';
my $store = M::DBCell_take($opened);
same $store->Put(M::WriteOptions->new, 'key', 'value')->ok, 1;
same $store->Get(M::ReadOptions->new,  'key', $found)->ok,  1;
same M::StringCell_value($found), 'value';
M::delete_DBCell($opened);
M::delete_StringCell($found);
