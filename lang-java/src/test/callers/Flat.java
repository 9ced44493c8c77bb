public class Flat {
  public static void main(String[] arguments) {
    System.loadLibrary("m");
    SWIGTYPE_p_Box box = m.new_Box(4);
    m.Box_size_set(box, 5);
    Checks.same(10, m.Box_doubled(box));
    Checks.fails(NullPointerException.class, "null", () -> m.Box_doubled(null));
    m.delete_Box(box);
  }
}
