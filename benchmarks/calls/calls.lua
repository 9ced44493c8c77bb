local modules = {require "api_quaff", (require "api_swig")}
local ROUNDS, CALLS = 60, 20000

-- Each kind of call, and what it must give.
local kinds = {
  {"function", "add(1, 2)", "result == 3"},
  {"method", "p:dot(p)", "result == 25"},
  {"field", "p.x", "result == 3"},
  {"construction", "Point(1.0, 2.0)", "result.y == 2"},
  {"return by value", "p:twice()", "result.y == 8"},
  {"overload", "kind('text')", "result == 4"},
  {"string", "echo('hello, world')", "result == 'hello, world'"},
}

-- A round ends with a collection, so that it pays for its own garbage.
local ROUND = [[
  local m, calls = ...
  local add, kind, echo, Point, p, result = m.add, m.kind, m.echo, m.Point, m.Point(3.0, 4.0), nil
  local start = os.clock()
  for _ = 1, calls do result = %s end
  collectgarbage()
  collectgarbage()
  assert(%s)
  return os.clock() - start
]]

print("| Call | Quaff, ns | SWIG, ns | Ratio |\n|---|--:|--:|--:|")
local product = 1
for _, kind in ipairs(kinds) do
  local round = assert(load(ROUND:format(kind[2], kind[3])))
  local best = {math.huge, math.huge}
  for _ = 1, ROUNDS do
    for at, module in ipairs(modules) do best[at] = math.min(best[at], round(module, CALLS) / CALLS * 1e9) end
  end
  product = product * best[1] / best[2]
  print(("| %s | %.0f | %.0f | %.2f |"):format(kind[1], best[1], best[2], best[1] / best[2]))
end
print(("| geometric mean | | | %.2f |"):format(product ^ (1 / #kinds)))
