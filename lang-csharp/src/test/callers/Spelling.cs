using System.Reflection;
using static Checks;

static class Spelling {
  static void Main() {
    Same<object>(0.5, spelling.RATIO);
    Same<object>(1, spelling.START);
    Same(true, typeof(Base).GetMethod("hidden", BindingFlags.NonPublic | BindingFlags.Instance).IsPrivate);
    Same(true, typeof(Derived).GetMethod("value").IsFinal);
    Same(3, new Handle().value());
  }
}
