require "m"

same M::BIG, 0x123456789A
same M.ALL_ONES, 2**64 - 1
same M::HIGH, 2**31
same M.is_high(M.same_flags(M::HIGH)), true
same M.same_wide(M::FAR), 2**40
same M.same_wide(M::NEAR), -1
switch = M::Switch.new
switch.state, switch.mask = M::Switch::ON, M::Switch::ALL
same [switch.state, switch.mask], [1, 2**40]
[2**63 - 1, -2**63].each { |number| same M.same_long(number), number }
[2**63, -2**63 - 1].each { |number| fails(RangeError) { M.same_long(number) } }

same M.smile, "😀".b
same M.byte_count("😀\0"), 5
same M.same_text("😀"), "😀".b
same M.same_text(nil), nil

same M.sum([1, 2, 3]), 6
same M.sum(M::Numbers.new([1, 2]) << 4), 7
fails(TypeError) { M.sum([1, "2"]) }
fails(IndexError) { M::Numbers.new.front }
same M.age_of({ "Ada" => 36 }, "Ada"), 36
fails(IndexError) { M.age_of(M::Ages.new("Ada" => 36), "Bob") }
