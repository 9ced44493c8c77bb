local checks = require "checks"
local same, fails, collect = checks.same, checks.fails, checks.collect
local m = require "subclasses"

local Adder = swig_subclass(m.Task, {step = 1})
function Adder:run(input) return input + self.step + self.priority end
function Adder:__call() return 2 end
function Adder:name() return ("adder"):rep(10) end
function Adder:prepare() return m.Task.prepare(self) + 10 end
function Adder:helper() return Adder(100) end

local Doubler = swig_subclass(Adder)
function Doubler:run(input) return 2 * Adder.run(self, input) end

local function calls()
  local adder = Adder(10)
  same(m.run(adder, 1), 12)
  adder.step, adder.priority = 5, 20
  same(m.run(adder, 1), 26)
  same(m.run(Adder(), 1), 2)
  same(m.run(Doubler(), 1), 4)
  same(adder() + m.invoke(Doubler()), 4)
  same(m.name_of(adder), adder:name())
  same(adder:prepared(), 11)
  adder.run = function(self, input) return input == 0 and 0 or 1 + m.run(self, input - 1) end
  same(m.run(adder, 20), 20)
  adder.run = function(self, input) return m.run(self, input) end
  if not jit then fails("overflow", m.run, adder, 0) end
  same(m.run(m.Task(), 3), 3)
  fails("protected", m.Task.prepare, m.Task())
end
calls()
collect()
same(m.live_tasks(), 0)

local function hand_over(method)
  local queue = m.Queue()
  coroutine.wrap(function()
    local adder = Adder()
    adder.step = 7
    queue[method](queue, adder)
  end)()
  collect()
  same(queue:run(1), 8)
  queue:find_helper()
  collect()
  same(queue:run_helper(1), 102)
  local adder = queue:peek()
  same(adder.step, 7)
  queue:give(nil)
  fails("released", function() return adder.priority end)
end
hand_over("give")
hand_over("move")
collect()
same(m.live_tasks(), 0)

local function single_objects()
  local task, other = m.Task(4), m.Task()
  same(swig_get_override(task, "run"), nil)
  local function run(self, input) return input * self.priority end
  same(swig_override(task, "run", run), task)
  same(swig_get_override(task, "run"), run)
  same(m.run(task, 2) + task:run(1) + m.run(other, 2), 14)
  swig_override(task, "run", nil)
  same(m.run(task, 2), 2)
  fails("function or nil", swig_override, task, "run", 3)
  fails("director", swig_override, m.Plain(), "run", run)

  -- C++ owns this one before it has overriders.
  local queue = m.Queue()
  queue:give(other)
  swig_derive(other, {run = function() return 9 end, prepare = function() return 6 end})
  other = nil
  collect()
  same(queue:run(1) + queue:peek():prepared(), 15)
end
single_objects()
collect()
same(m.live_tasks(), 0)

fails("director", swig_subclass, m.Plain, {})
fails("director", swig_subclass, {}, {})
fails("no metatable", swig_subclass, m.Task, Adder)

-- This one is C++'s when the interpreter closes.
queue = m.Queue()
queue:give(Adder())
