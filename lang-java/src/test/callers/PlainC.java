import java.math.BigInteger;

public class PlainC {
  public static void main(String[] arguments) {
    System.loadLibrary("plain");
    switch (plain.answer()) {
      case plain.LITERAL:
        break;
      default:
        throw new AssertionError("the native method gave another number");
    }
    Checks.same(Level.LOUDER, plain.louder(Level.LOUD));
    Checks.fails(IllegalArgumentException.class, "value 12", () -> plain.louder(Level.LOUDER));

    Pair pair = plain.make_pair(3);
    Checks.same(new double[] {1, 2}, pair.getWeights());
    pair.setName("four");
    Checks.same("four", pair.getName());
    Checks.fails(IllegalArgumentException.class, "too long", () -> pair.setName("fiver"));
    Checks.same(7, plain.lefts(new Pair[] {pair, plain.make_pair(4)}));
    Checks.same(4, pair.getLeft());
    Checks.fails(NullPointerException.class, "null", () -> plain.lefts(new Pair[2]));

    BigInteger[] quotient = {BigInteger.ONE.shiftLeft(63).add(BigInteger.ONE)};
    double[] rest = {0};
    plain.divide(2, quotient, rest);
    Checks.same(BigInteger.ONE.shiftLeft(62), quotient[0]);
    Checks.same(1.0, rest[0]);
    Checks.fails(IndexOutOfBoundsException.class, "", () -> plain.divide(2, quotient, new double[0]));
    BigInteger[] negative = {BigInteger.TEN.negate()};
    Checks.fails(IllegalArgumentException.class, "range", () -> plain.divide(2, negative, rest));

    int[] numbers = {1, 2, 3};
    plain.negate(numbers);
    Checks.same(new int[] {-1, -2, -3}, numbers);
    Checks.fails(IndexOutOfBoundsException.class, "size", () -> plain.negate(new int[2]));
    Checks.same(5, plain.letters(new String[] {"ab", "cde"}));
    Checks.fails(NullPointerException.class, "null", () -> plain.letters(new String[] {"a", null}));
    Checks.same("b", plain.last(new String[] {"a", "b"}));
    byte[] bytes = new byte[3];
    plain.fill(bytes);
    Checks.same(2, plain.zeros(bytes));
    Checks.same(2, plain.wide_length("a😀"));
    Checks.same("😀", plain.wide_smile());
  }
}
