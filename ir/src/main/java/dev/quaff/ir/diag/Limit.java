package dev.quaff.ir.diag;

/** The bounds that keep a run short whatever its input. Each is far above real code. */
public enum Limit {
  NESTING(1024, "brackets, or the parts of a name or a declarator, are nested more than %d deep"),
  INCLUDE_DEPTH(500, "files include each other more than %d deep"),
  MACRO_DEPTH(4000, "macros expand to other macros more than %d deep"),
  MACRO_ARGUMENT_DEPTH(1000, "the arguments of macros are nested more than %d deep"),
  MACRO_GROWTH(3_000_000, "the macros on this line expand to more than %d tokens"),
  TOKEN_LENGTH(10_000_000, "a macro makes a token of more than %d characters"),
  TYPE_SIZE(
      4096,
      "with its typedefs and template arguments spelled out, this type has more than %d parts"),
  TEMPLATE_DEPTH(128, "this template instantiates itself more than %d deep, and nothing ends that"),
  INHERITANCE_DEPTH(256, "this class has more than %d levels of bases");

  private final int most;
  private final String message;

  Limit(int most, String message) {
    this.most = most;
    this.message = message;
  }

  public int most() {
    return most;
  }

  /** Ends the run if an amount is past the limit. */
  public void check(long amount, Location at) {
    if (amount > most) {
      throw new FatalError(at, message.replace("%d", Integer.toString(most)));
    }
  }
}
