public class Zlib {
  public static void main(String[] arguments) {
    System.loadLibrary("m");
    Checks.same(m.ZLIB_VERSION, m.zlibVersion());
    Checks.same(0x352441C2L, m.crc32(0, new byte[] {'a', 'b', 'c'}, 3));
  }
}
