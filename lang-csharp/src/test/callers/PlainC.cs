using System;
using System.ComponentModel;
using Acme.Tools;
using static Checks;

static class PlainC {
  const int Answer = plain.LITERAL;

  static void Main() {
    Same(42, Answer);
    Same(typeof(int), Enum.GetUnderlyingType(typeof(Mask)));
    Same(true, typeof(plain).GetProperty("old").IsDefined(typeof(DescriptionAttribute), false));

    var pair = new Pair { left = 1, name = "four" };
    Same("four", pair.name);
    Fails<ArgumentOutOfRangeException>("too long", () => pair.name = "fiver");

    int quotient = -7;
    double rest;
    plain.divide(2, ref quotient, out rest);
    Same(-3, quotient);
    Same(-1.0, rest);
    int[] numbers = { 1, 2 };
    plain.negate(numbers, 2);
    Same(-2, numbers[1]);
    Same(2.5, plain.pinned(new[] { 1, 2.5 }));
    Same(new IntPtr(9), plain.next(new IntPtr(8)));

    Same(2, plain.wide_length("a😀"));
    Same("😀", plain.wide_smile());
    Same('б', plain.wide_next('а'));
  }
}
