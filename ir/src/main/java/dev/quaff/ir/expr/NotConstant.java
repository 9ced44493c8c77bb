package dev.quaff.ir.expr;

/** An expression has no value that Quaff can work out. The message says why. */
public final class NotConstant extends Exception {
  private static final long serialVersionUID = 1L;

  public NotConstant(String why) {
    super(why, null, false, false);
  }
}
