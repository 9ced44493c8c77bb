local checks = require "checks"
local same, fails = checks.same, checks.fails
local m = require "m"

same(m.BIG, 78187493530)
same(m.HIGH, 2147483648)
same(m.is_high(m.same_flags(m.HIGH)), true)
same(m.same_wide(m.FAR), 2 ^ 40)
same(m.same_wide(m.NEAR), -1)
local switch = m.Switch()
switch.state, switch.mask = m.Switch.ON, m.Switch.ALL
same(switch.state, 1)
same(switch.mask, 2 ^ 40)
if math.type then
  same(math.type(m.BIG), "integer")
  same(("%x"):format(m.ALL_ONES), "ffffffffffffffff")
  same(m.same_long(math.maxinteger - 1), math.maxinteger - 1)
  same(m.same_long(math.mininteger + 1), math.mininteger + 1)
else
  same(m.ALL_ONES, 2 ^ 64)
  same(m.same_long(2 ^ 53), 2 ^ 53)
end
fails("out of range", m.same_long, 2 ^ 63)

same(m.smile(), "\240\159\152\128")
same(m.byte_count(m.smile() .. "\0"), 5)
same(m.same_text(m.smile()), m.smile())
same(m.same_text(nil), nil)

local numbers = m.Numbers(2)
numbers[0], numbers[1] = 1, 2
numbers:push_back(3)
same(m.sum(numbers), 6)
same(#numbers, 3)
fails("SWIG_IndexError", function() return numbers[3] end)
fails("SWIG_IndexError", numbers.front, m.Numbers())
fails("SWIG_IndexError", numbers.pop_back, m.Numbers())

local ages = m.Ages()
ages:set("Ada", 36)
same(m.age_of(ages, "Ada"), 36)
fails("SWIG_IndexError", m.age_of, ages, "Bob")
