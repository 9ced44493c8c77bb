local checks = require "checks"
local same, fails = checks.same, checks.fails
local m = require "newer"

local source = m.Source()
fails("pure virtual", m.next_of, source)
swig_derive(source, {next = function() return 7 end})
same(m.next_of(source), 7)
same(m.adder(2):call(3), 5)
same(m.moved.Point().x, 2)
