import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;

/** What real interfaces do, beyond the manual. */
final class Habits {
  public static void main(String[] arguments) throws Exception {
    System.loadLibrary("habits");
    Checks.same(2, new Numbers(new int[] {1, 2}).get(1));
    Checks.same(null, new Table().put(1, 2));

    Oak oak = new Oak().twin();
    Checks.same(Oak.class, oak.getClass());
    Checks.same(String.class, Oak.class.getDeclaredMethod("label").getReturnType());
    Nightly copy = new Nightly().copy();
    copy.drop();

    Clock clock =
        new Clock() {
          @Override
          public void tick(int[] hands) {
            hands[1] += hands[0];
          }

          @Override
          protected int pass(int seconds) {
            return seconds;
          }
        };
    Checks.same(3, clock.second_hand());
    Checks.same(120, clock.wait_two());
    Checks.same(3, habits.BOXED.intValue());

    habits.in_order(1, 2);
    Checks.same("12r", habits.getTrace());

    Checks.same(true, habits.is_empty(""));
    Checks.same(new int[] {2, 3}, habits.first_primes(2));
    Checks.same(false, habits.visit(null));

    int flags = habits.TOP_BIT | habits.UNTYPED_BIT;
    Checks.same(true, habits.has_top_bit(flags));
    Checks.fails(IllegalArgumentException.class, "range", () -> habits.has_top_bit(1L << 32));
    Checks.same(1, habits.SMALL);
    Checks.same(1L << 40, habits.VAST);
    Checks.same(4000000000L, habits.BILLIONS);

    Checks.same(1, habits.least(new int[] {1, 2}));
    Checks.fails(IllegalArgumentException.class, "sorted", () -> habits.least(new int[] {2, 1}));

    String part = new String(Files.readAllBytes(Paths.get("Part.java")), StandardCharsets.UTF_8);
    Checks.same(true, part.contains("Any part.") && part.contains("Gives the mass."));
  }
}
