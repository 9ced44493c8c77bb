local checks = require "checks"
local same, fails = checks.same, checks.fails
local m = require "library"

same(m.last_word({"a", "b"}), "b")
fails("element 2", m.last_word, {"a", {}})
local ints = m.Ints(2)
ints[0], ints[1] = 0, 0
m.memmove(ints, "\1\1\1\1")
same(ints[0], 0x01010101)
same(m.cdata(ints, 5), "\1\1\1\1\0")
local pointer = m.copy_intp(4)
same(m.intp_value(pointer), 4)
m.delete_intp(pointer)
same(m.fill(), "filled")
fails("SWIG_ValueError", m.root, -1)
same(m.widened("é\0"), "é\0\u{1F600}")
same(m.wide_length("é\u{1F600}"), 2)
same(table.concat({m.append("a")}), "a!a!")
local text = m.string("abc")
same(m.append(text), "abc!")
m.clear(text)
same(text:size(), 0)
same(m.same_bits(0xFEDCBA9876543210), 0xFEDCBA9876543210)
same(m.level(), m.HIGH)

same(m.Pair(1, "one").second, "one")
local triple, deque, list, set = m.Triple(), m.Deque(), m.List(), m.Set()
triple:set(2, 5)
deque:push_front(triple:get(2))
list:push_back(deque:front())
same(list:back(), 5)
set:add("a")
same(set:has_key("a"), true)
same(set:insert("a") or not set:contains("a") or not set:remove("a") or set:remove("a"), false)
triple[0] = 1
triple:reverse()
same(triple:front() + triple[2] + #triple, 9)
fails("SWIG_IndexError", function() return triple[3] end)
local ages = m.Ages()
ages.ann = 30
same(ages.ann + #ages, 31)
same(ages:remove("ann") and not ages:contains("ann"), true)
same(m.Flags(2, true)[1], true)

local derived = m.Derived()
derived.id = 3
same(m.holders(derived), 2)
same(m.same_base(derived), derived)
same(m.same_base(nil), nil)
same(m.id_of(m.same_base(derived)), 3)
