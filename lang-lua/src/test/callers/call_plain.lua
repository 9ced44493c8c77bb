local checks = require "checks"
local same, fails, collect = checks.same, checks.fails, checks.collect
require "plain"
local m = plain

m.counter = 4
same(m.next_count(), 5)
same(m.counter, 5)
fails("immutable", function() m.limit = 1 end)
m.label = "set"
same(m.label, "set")
m.added = true
same(rawget(m, "added"), true)

local pixel = m.new_Pixel()
pixel.x, pixel.name = 3, "abc"
same(m.flipped(pixel).x, -3)
same(m.Pixel().x, 0)
same(pixel.name, "abc")
same(pixel:twice(), 6)
fails("cannot hold", function() pixel.name = "too long" end)
same(m.GREEN, 1)
same(swig_type(pixel), "Pixel *")
same(swig_equals(m.as_void(pixel), pixel), true)
same(swig_equals(pixel, m.Pixel()), false)

same(table.concat({m.divide(7, 2)}, " "), "3 1")
same(m.bump(1), 2)
same(table.concat(m.reversed({1, 2, 3}), " "), "3 2 1")
same(#m.reversed({}), 0)
fails("expected 'int' as element 2 got 'boolean'", m.reversed, {1, true})
same(m.length({3, 4}), 25)
fails("table of size 2", m.length, {1})
same(table.concat(m.corners(), " "), "1 2")
same(m.total_x({pixel, m.flipped(pixel), pixel}), 3)
local status, made = m.make_pixel()
same(status + made.x, 9)

same(m.apply(function(x) return x * 2 end, 21), 42)
coroutine.wrap(function() m.handler = function() return 8 end end)()
collect()
same(m.call_handler(), 8)
same(m.handler(), 8)
same(m.count_arguments(1, nil, 3), 3)
same(m.greet(), "hi 2")
same(m.initialised, 1)
local listed = m.Pixel()
getmetatable(listed)[".set"].x(listed, 6)
same(getmetatable(listed)[".get"].x(listed), 6)
same(m.SPELLED, "2.5")
same(m.Pixel()(1, 2), 3)
local count, samples = m.halve_first({3, 4}, {1, key = 2, other = 3})
same(count + samples[1] + samples[2], 10.5)
fails("numbers", m.halve_first, {"x"}, {})
same(m.swap_ticks({1, 2})[1], 2)
same(m.scaled(), 30)
same(m.scaled(2), 20)
same(m.same_bits(2 ^ 63), math.mininteger or 2 ^ 63)
same(m.same_bits(m.same_bits(2 ^ 63)), m.same_bits(2 ^ 63))
fails("negative", m.same_size, -1)
-- The string that the setter made is still the library's when it is unloaded.
m.label = nil
