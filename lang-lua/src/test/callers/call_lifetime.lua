local checks = require "checks"
local same, fails, collect = checks.same, checks.fails, checks.collect
local m = require "m"

local function with(make, check)
  local before = m.live_parts()
  -- A function of its own leaves nothing on this one's stack.
  local function run()
    local part = make()
    collect()
    check(part, m.live_parts() - before)
  end
  run()
  collect()
  same(m.live_parts(), before)
end
local function is_alive(part, count)
  same(count, 1)
  same(part.id, 7)
end

with(function() return m.Machine().part end, is_alive)
with(function() return m.Machine():main_part() end, is_alive)
with(function() return m.Machine():loose() end, function(_, count) same(count, 0) end)
with(function() return m.make_part(7) end, is_alive)
-- In Lua an element is a copy, so it needs no vector.
with(function() return m.Parts(3)[2] end, is_alive)

local part = m.make_part(3)
same(m.consume(part), 3)
same(m.live_parts(), 0)
fails("released", function() return part.id end)
fails("Cannot release ownership", m.consume, part)
fails("Cannot release ownership", m.consume, m.Machine().part)

local token = m.make_token(5)
same(m.spend(token), 5)
same(token:value(), -1)
