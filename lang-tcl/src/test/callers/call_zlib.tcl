source checks.tcl
load ./m.so

same [zlibVersion] $ZLIB_VERSION
same [crc32 0 abc 3] [expr 0x352441C2]
set bytes [binary format c3 {0 200 255}]
same [crc32 0 $bytes 3] [zlib crc32 $bytes]
fails TypeError {crc32 0 \u0100 1}
