public class Errors {
  public static void main(String[] arguments) {
    System.loadLibrary("m");
    Checks.fails(IllegalArgumentException.class, "bad argument", m::throw_invalid);
    Checks.fails(IndexOutOfBoundsException.class, "too far", m::throw_range);
    Checks.fails(RuntimeException.class, "café 😀", m::throw_runtime);
    Checks.fails(RuntimeException.class, "unknown exception", m::throw_unknown);
    Checks.fails(IndexOutOfBoundsException.class, "negative size", () -> new Box(-1));

    Checks.same(1, m.guarded(1, ""));
    Checks.fails(RuntimeException.class, "thrown", () -> m.guarded(-1, "thrown"));
    Checks.fails(NullPointerException.class, "null string", () -> m.guarded(1, null));
    Checks.same(3, m.cleanups());

    Checks.fails(NullPointerException.class, "is null", () -> m.by_reference(null));
    Checks.fails(NullPointerException.class, "is null", () -> m.by_value(null));
    Checks.same(true, m.is_null(m.no_box()));
    Box closed;
    try (Box box = new Box(4)) {
      Checks.same(8, box.doubled());
      closed = box;
    }
    Checks.fails(NullPointerException.class, "deleted", closed::doubled);
    Checks.fails(NullPointerException.class, "deleted", closed::getSize);
    Checks.fails(NullPointerException.class, "is null", () -> m.by_reference(closed));
    closed.delete();

    Checks.same((short) 0, m.next_byte((short) 255));
    Checks.fails(IllegalArgumentException.class, "out of range", () -> m.next_byte((short) 256));
    Checks.fails(IllegalArgumentException.class, "out of range", () -> m.next_byte((short) -1));
    Checks.fails(IllegalArgumentException.class, "out of range", m::large_long);
  }
}
