local same = require("checks").same
local m = require "m"

same(m.zlibVersion(), m.ZLIB_VERSION)
same(m.crc32(0, "abc", 3), 0x352441C2)
