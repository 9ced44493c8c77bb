require "renamed"

both = Both.new
both.side = 7
same [both.left, both.right, Bases.right_of(both)], [1, 7, 7]
same Both::WIDTH, 3
$count = 5
same [both_count, how_many, $count, $fixed_count], [5, 5, 5, 2]
fails(NameError) { $fixed_count = 3 }
