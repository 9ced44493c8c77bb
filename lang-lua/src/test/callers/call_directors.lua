local checks = require "checks"
local same, fails, collect = checks.same, checks.fails, checks.collect
local m = require "m"

local Loud = swig_subclass(m.Listener, {})
function Loud:greet(name) return m.Listener.greet(self, name):upper() end
function Loud:count(start)
  if start < 0 then error(self.fault or "negative", 0) end
  return start ~= 13 and start + 1 or "unlucky"
end
function Loud:moved(point)
  local moved = m.Point()
  moved.x = point.x + 10
  return moved
end

local function overriders()
  local loud = Loud()
  same(m.call_greet(loud, "you"), "HELLO YOU")
  same(m.call_moved(loud, 1), 11)
  same(m.call_count(loud, 1), 2)
  fails("negative", m.call_count, loud, -1)
  loud.fault = {}
  same(select(2, pcall(m.call_count, loud, -1)), loud.fault)
  fails("expected 'int' got 'string'", m.call_count, loud, 13)
  same(m.unwindings(), 4)
  fails("SWIG_ValueError:from C++", m.call_fail, loud)

  local lazy = swig_subclass(m.Listener)()
  same(m.call_greet(lazy, "you"), "hello you")
  fails("pure virtual", m.call_count, lazy, 1)
  fails("abstract", m.Listener)
end
overriders()
collect()
same(m.live_listeners(), 0)

local hub = m.Hub()
coroutine.wrap(function() hub:keep(Loud()) end)()
collect()
same(m.live_listeners(), 1)
same(hub:ask(4), 5)
same(hub:ask_on_thread(6), 7)
hub:drop()
collect()
same(m.live_listeners(), 0)

-- This one is still held when the interpreter closes.
hub:keep(Loud())
