import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Paths;
import later.Named;
import later.NamedImpl;
import later.Numbers;
import later.Sink;
import later.Step;
import later.Token;
import later.newer;

/** What SWIG 4.2 to 4.5 added. */
final class Newer {
  public static void main(String[] arguments) throws Exception {
    System.loadLibrary("newer");
    Checks.same(true, Files.readAllLines(Paths.get("later/Token.java")).contains("/* Licensed to nobody. */"));
    Checks.same(false, Modifier.isPublic(Class.forName("later.newerConstants").getModifiers()));
    Named named = new NamedImpl();
    Checks.same(true, Cloneable.class.isInstance(named));
    Checks.same(9, new later.moved.Far().getMiles());
    Checks.same(0, new Numbers().capacity());
    Checks.same(1L << 41, newer.twice(1L << 40));

    Checks.same(4, newer.count_text("a\0\u00e9"));
    Checks.same(-1, newer.count_text(null));
    Checks.same(2, newer.count_reversed("ab"));
    Checks.same(5, newer.last_byte(new byte[] {0, 5}));
    newer.memmove(newer.memory(), new byte[] {1, 0, 2});
    Checks.same(new byte[] {1, 0, 2}, newer.cdata(newer.memory(), 3));
    Checks.same("b", newer.last_argument(new String[] {"a", "b"}));
    Sink sink =
        new Sink() {
          @Override
          public int take(String text) {
            return text.equals("a\0b") ? 1 : 0;
          }
        };
    Checks.same(1, newer.feed(sink));

    Token token = new Token();
    Checks.same(7, newer.peek(token));
    Checks.same(7, newer.consume(token));
    Checks.fails(NullPointerException.class, "deleted", token::getId);
    newer.kept().delete();
    Checks.same(7, newer.kept().getId());

    Step step = newer.adder(3);
    Checks.same(4, step.call(1));
    Checks.same(5, newer.apply_to_two(step));
    Checks.same(20, newer.apply_to_two(Step.of(value -> 10 * value)));
  }
}
