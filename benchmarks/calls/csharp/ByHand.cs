using System;
using System.Runtime.InteropServices;

// The API through P/Invoke that is written by hand, with no checks and no finalisers.
static class api {
  [DllImport("api", EntryPoint = "plain_nothing")] public static extern void nothing();
  [DllImport("api", EntryPoint = "plain_add")] public static extern int add(int left, int right);
  [DllImport("api", EntryPoint = "plain_mix")] public static extern double mix(int a, double b, long c, float d, short e, uint f);
  [DllImport("api", EntryPoint = "plain_echo")] public static extern string echo(string text);
  [DllImport("api", EntryPoint = "plain_kind")] public static extern int kind(string text);
  [DllImport("api", EntryPoint = "plain_doubles")] public static extern IntPtr doubles();
  [DllImport("api", EntryPoint = "plain_append")] public static extern void append(IntPtr values, double value);
  [DllImport("api", EntryPoint = "plain_total")] public static extern double total(IntPtr values);
  [DllImport("api", EntryPoint = "plain_point")] public static extern IntPtr point(double x, double y);
  [DllImport("api", EntryPoint = "plain_drop")] public static extern void drop(IntPtr point);
  [DllImport("api", EntryPoint = "plain_x")] public static extern double x(IntPtr point);
  [DllImport("api", EntryPoint = "plain_dot")] public static extern double dot(IntPtr point, IntPtr other);
  [DllImport("api", EntryPoint = "plain_twice")] public static extern IntPtr twice(IntPtr point);
  public static double total(Doubles values) { return total(values.address); }
}

sealed class Doubles {
  public readonly IntPtr address = api.doubles();
  public static Doubles Repeat(double value, int count) {
    var values = new Doubles();
    while (count-- > 0) api.append(values.address, value);
    return values;
  }
}

sealed class Point {
  readonly IntPtr address;
  Point(IntPtr made) { address = made; }
  public Point(double x, double y) : this(api.point(x, y)) {}
  public void Dispose() { api.drop(address); }
  public double x { get { return api.x(address); } }
  public double dot(Point other) { return api.dot(address, other.address); }
  public Point twice() { return new Point(api.twice(address)); }
}
