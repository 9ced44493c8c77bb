require "newer"

same [Newer.find, Newer.find_mine, Newer.give], [[nil, 404], [nil, 5], 6]
fails(NullReferenceError) { Newer.value_of(nil) }
