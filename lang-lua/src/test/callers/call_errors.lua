local checks = require "checks"
local same, fails = checks.same, checks.fails
local m = require "m"

fails("SWIG_ValueError:bad argument", m.throw_invalid)
fails("SWIG_IndexError:too far", m.throw_range)
fails("SWIG_RuntimeError:caf\195\169 \240\159\152\128", m.throw_runtime)
fails("SWIG_UnknownError", m.throw_unknown)
fails("negative size", m.Box, -1)

local long = ("x"):rep(100)
same(m.guarded(1, long), 1)
fails(long, m.guarded, -1, long)
fails("Error in guarded (arg 2), expected 'std::string const &' got 'table'", m.guarded, 1, {})
same(m.cleanups(), 3)

local box = m.Box(4)
same(box:doubled(), 8)
fails("got 'nil'", m.by_reference, nil)
fails("got 'nil'", m.by_value, nil)
fails("got 'userdata'", m.by_value, io.stdout)
fails("nil or has been released", box.doubled, nil)
fails("expected 1..1 args, got 0", box.doubled)
fails("has no field 'missing'", function() box.missing = 1 end)
same(box.missing, nil)
same(m.no_box(), nil)
same(m.is_null(nil), true)

same(m.next_byte(254), 255)
fails("out of range", m.next_byte, 256)
fails("negative", m.next_byte, -1)
fails("out of range", m.same_int, 2 ^ 31)
fails("out of range", m.same_int, math.huge)
fails("out of range", m.same_int, 0 / 0)
fails("cannot hold", m.same_int, 1.5)
fails("got 'string'", m.same_int, "five")
same(m.same_int(-2 ^ 31), -2147483648)
same(m.same_int("5"), 5)
same(m.large_long(), math.maxinteger or 2 ^ 63)
