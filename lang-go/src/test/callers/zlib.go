package main

import "demo/m"

func main() {
	same(m.ZLIB_VERSION, m.ZlibVersion())
	same(0x352441C2, m.Crc32(0, []byte("abc"), 3))
}
