require "m"

same [M.halved(8), M.halved(7)], [4, nil]
same [M.or_nobody(nil), M.or_nobody("Ada")], %w[nobody Ada]
point = M::Point.new
point.x = 3
same M.same_point(point).x, 3
settings = M::Settings.new
same settings.limit, nil
settings.limit = 5
same settings.limit, 5

same [M.same_cell(nil), M.same_cell("a")], [nil, "a"]
same [M.index_of(1), M.index_of(1.5)], [1, 2]
fails(TypeError, "same_cell") { M.same_cell(point) }
same M.measured, [3, "ok"]
same M.head([9, "x"]), 9

same M.total([1, 2.5]), 3.5
numbers = [1, 2]
M.double_all(numbers)
same numbers, [2, 4]
same M.halves, [0.5, 1.5]
same M.tail("aé"), "é".b
same M.as_log("a/b.txt"), "a/b.log"

same M.doubled(0.75), 1.5
same M.as_real(60), 60
fails(ArgumentError, "as_real") { M.as_real(0.5) }
same M.next_day(Time.at(100, 5, :nsec)), Time.at(86_500, 5, :nsec)
same M.next_day(100), Time.at(86_500)

same M.twice(->(number) { number * 3 }, 2), 18
same M.twice(M.adder(4), 1), 9
fails(IndexError, "negative") { M.adder(4).call(-1) }
fails(IOError, "mine") { M.twice(proc { raise IOError, "mine" }, 1) }
fails(TypeError, "does not fit") { M.twice(proc { {} }, 1) }
same M.visited(proc { |visited, word| visited.x = word.size }), 4
presses, button = 0, M::Button.new
same button.press, false
apart { button.action = proc { presses += 1 } }
collect
same [button.press, presses], [true, 1]

tank = M::Tank.new
same [tank.litres, tank.half, tank.gauge.level, tank.scaled(2)], [41, 20.5, 12, 3.0]
same M::Tank::Gauge.new.level, 12
same [M::IntHolder.new.low_bit, M::IntHolder.new.rest], [1, 3]
fails(TypeError, "rest") { M::RealHolder.new.rest }
same M::PORT_ECHO, 7
same M.passed(M::PASS), true
