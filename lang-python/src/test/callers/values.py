import m

assert m.BIG == 0x123456789A and m.cvar.ALL_ONES == 2**64 - 1
assert m.same_flags(m.HIGH) == 1 << 31 and m.is_high(m.HIGH)
assert m.same_wide(m.FAR) == 1 << 40 and m.same_long(-2**63) == -2**63
assert m.byte_count("😀") == 4 and m.smile() == "😀" and m.same_text("é😀") == "é😀"
assert m.sum([1, 2, 3]) == 6 and m.age_of({"Ada": 36}, "Ada") == 36
