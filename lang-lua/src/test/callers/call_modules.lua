local checks = require "checks"
local same, fails = checks.same, checks.fails
local d = require "derived"
same(derived, nil)
same(d.loaded, true)
same(d.Derived.own(), 2)
same(d.Derived_own, nil)
local early = d.Derived()
same(early.id, nil)

require "bases"
early.id = 4
same(early:twice(), 8)
same(bases.id_of(early), 4)
same(d.base_of(early):twice(), 8)
same(d.Derived.kind(), 1)
same(bases.knows_base(), true)
getmetatable(bases.Base())[".fn"].later = print
same(early.later, nil)

local flat = bases.new_Base()
bases.Base_id_set(flat, bases.const.LIMIT)
same(bases.Base_id_get(flat) + bases.Base_twice(flat), 9)
bases.free_Base(flat)
fails("released", bases.Base_twice, flat)
