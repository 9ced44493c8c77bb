-- Prints the best time of each kind of call, in nanoseconds.
local m = require "api"
local ROUNDS, CALLS = 15, 20000

-- Each kind of call, and what it must give.
local kinds = {
  {"function", "add(1, 2)", "result == 3"},
  {"method", "p:dot(p)", "result == 25"},
  {"field", "p.x", "result == 3"},
  {"construction", "Point(1.0, 2.0)", "result.y == 2"},
}

-- A round ends with a collection, so that it pays for its own garbage.
local ROUND = [[
  local m, calls = ...
  local add, Point, p, result = m.add, m.Point, m.Point(3.0, 4.0), nil
  local start = os.clock()
  for _ = 1, calls do result = %s end
  collectgarbage()
  collectgarbage()
  assert(%s)
  return os.clock() - start
]]

for _, kind in ipairs(kinds) do
  local round, best = assert(load(ROUND:format(kind[2], kind[3]))), math.huge
  for _ = 1, ROUNDS do best = math.min(best, round(m, CALLS) / CALLS * 1e9) end
  print(kind[1] .. "=" .. best)
end
