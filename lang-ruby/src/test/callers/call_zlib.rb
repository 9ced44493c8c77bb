require "m"

same M.zlibVersion, M::ZLIB_VERSION
same M.crc32(0, "abc", 3), 0x352441C2
