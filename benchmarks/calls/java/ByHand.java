/** The API through JNI that is written by hand, with no checks and no finalisers. */
final class api {
  static native void nothing();
  static native int add(int left, int right);
  static native double mix(int a, double b, long c, float d, short e, long f);
  static native String echo(String text);
  static native int kind(String text);
  static native long doubles(int count, double value);
  static native double sum(long values);
  static native long point(double x, double y);
  static native void drop(long point);
  static native double x(long point);
  static native double dot(long point, long other);
  static native long twice(long point);
  static double total(Doubles values) { return sum(values.address); }
}

final class Doubles {
  final long address;
  Doubles(int count, double value) { address = api.doubles(count, value); }
}

final class Point {
  private final long address;
  private Point(long made) { address = made; }
  Point(double x, double y) { this(api.point(x, y)); }
  void delete() { api.drop(address); }
  double getX() { return api.x(address); }
  double dot(Point other) { return api.dot(address, other.address); }
  Point twice() { return new Point(api.twice(address)); }
}
