using static Checks;

static class Zlib {
  static void Main() {
    Same(m.ZLIB_VERSION, m.zlibVersion());
    Same(0x352441C2UL, m.crc32(0, new byte[] { 97, 98, 99 }, 3));
  }
}
