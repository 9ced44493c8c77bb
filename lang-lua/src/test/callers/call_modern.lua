local checks = require "checks"
local same, fails = checks.same, checks.fails
local m = require "m"

same(m.halved(8), 4)
same(m.halved(7), nil)
same(m.or_nobody(nil), "nobody")
same(m.or_nobody("Ada"), "Ada")
local point = m.Point()
point.x = 3
same(m.same_point(point).x, 3)
local settings = m.Settings()
same(settings.limit, nil)
settings.limit = 5
same(settings.limit, 5)

same(m.same_cell(nil), nil)
same(m.same_cell("a"), "a")
same(m.index_of(1), 1)
same(m.index_of(1.5), 2)
fails("same_cell", m.same_cell, point)
same(table.concat(m.measured(), " "), "3 ok")
same(m.head({9, "x"}), 9)

same(m.total({1, 2.5}), 3.5)
local numbers = {1, 2}
m.double_all(numbers)
same(table.concat(numbers, " "), "2 4")
same(m.halves()[2], 1.5)
same(m.tail("aé"), "é")
same(m.as_log("a/b.txt"), "a/b.log")

same(m.doubled(0.75), 1.5)
same(m.as_real(60), 60)
fails("as_real", m.as_real, 0.5)
same(m.next_day(100), 86500)

same(m.twice(function(number) return number * 3 end, 2), 18)
same(m.twice(m.adder(4), 1), 9)
fails("negative", m.adder(4), -1)
fails("mine", m.twice, function() error("mine") end, 1)
fails("does not fit", m.twice, function() return {} end, 1)
same(m.visited(function(visited, word) visited.x = #word end), 4)
local presses, button = 0, m.Button()
same(button:press(), false)
button.action = function() presses = presses + 1 end
checks.collect()
same(button:press(), true)
same(presses, 1)

local tank = m.Tank()
same(tank:litres(), 41)
same(tank:half(), 20.5)
same(tank:gauge().level, 12)
same(m.Tank.Gauge().level, 12)
same(tank:scaled(2), 3)
same(m.IntHolder():low_bit(), 1)
same(m.IntHolder():rest(), 3)
fails("rest", function() return m.RealHolder():rest() end)
same(m.PORT_ECHO, 7)
same(m.passed(m.PASS), true)
