local checks = require "checks"
local same, fails = checks.same, checks.fails
local m = require "classes"
local N = m.Number

same(N(1) + N(2), N(3))
same(-N(1) - N(2), N(-3))
same(N(7) % 4, N(3))
same(N(1):__shl(3), N(8))
assert(N(1) ~= N(2) and N(2) > N(1))
same(N(4)(2), 8)
same(tostring(N(5)), "Number 5")
local bits = N()
bits[2] = true
same(bits.value + bits[2], 5)

local counter = m.Counter()
counter.name, counter.value = "c", 3
same(counter:shout(), "c!")
same(m.value_of(counter), 3)
same(tostring(counter + counter), "Number 6")
same(counter:c_end(), 6)
same(counter:both(0) + m.Counter.both(), 3)
m.Counter.made = 5
same(m.Named.made, 5)
same(m.Named_made, 5)
same(m.Counter.kind() + m.Named_kind(), 2)
same(m.Counter.size, 2)
same(m.Counter.Case_UPPER, 4)
same(m.geometry.flat.Shape.SIDES * 4, m.geometry.flat.Shape.area())
same(swig_type(m.geometry.flat.Shape()), "geometry::flat::Shape *")

-- A class with no field needs no C function to find a method.
local muter = m.Muter()
same(type(getmetatable(muter).__index), "table")
same(muter:self(), muter)
assert(tostring(muter):find("<userdata of type 'Muter *' at ", 1, true))
getmetatable(m.Mute())[".fn"].later = function(self) return self:speak() + 1 end
getmetatable(m.Named())[".fn"].later = function(self) return self.name end
same(muter:later(), 2)
same(counter:later(), "c")
getmetatable(counter)[".get"].double = function(self) return 2 * self.value end
same(counter.double, 6)

same(m.pick(1), "int")
same(m.pick(1.5), "double")
same(m.pick(2 ^ 40), "double")
same(m.pick("1"), "string")
same(m.pick(true), "bool")
same(m.pick(counter), "number")
same(m.pick(nil), "number")
fails("Wrong arguments for overloaded function 'pick'", m.pick, {})

same(select(2, pcall(m.throw_fault)).code, 42)
same(select(2, pcall(m.throw_other)), "object exception:Other")
same(select(2, pcall(m.throw_number)), 7)
same(m.read(N(9), m.value_member()), 9)
fails("got 'Number *'", m.read, N(9), N(9))
