local checks = require "checks"
local same, fails = checks.same, checks.fails
local m = require "unwinding"
local long = ("x"):rep(100)

same(m.by_typemap(long, 0), 0)
fails("bad argument #2 to 'by_typemap' (number expected, got table)", function() m.by_typemap(long, {}) end)
same(m.by_pointer(io.stdout), true)
fails("by_pointer (arg 1), expected 'void *' got 'number'", m.by_pointer, 1)
fails("caught here", m.by_lua_error, long)
fails("SWIG_IOError:lost", m.by_macro, long)
local fault = {}
same(select(2, pcall(m.by_callback, long, function() error(fault) end)), fault)
fails("caught here", m.by_callback, long, function() m.by_lua_error(long) end)
fails("caught here", coroutine.wrap(function() m.by_lua_error(long) end))
fails("native 2", m.by_inner_function)
fails("native 1", m.native, 1)
fails("number expected", m.native)
same(m.guards(), 0)
