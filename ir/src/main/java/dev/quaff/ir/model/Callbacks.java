package dev.quaff.ir.model;

import dev.quaff.ir.text.NameFormat;

/** The naming rule of {@code %callback}. */
public final class Callbacks {
  private Callbacks() {}

  /** The name of the constant that points to a function. It never takes the function's own. */
  public static String constantName(Declared function) {
    String format = function.features().text("callback");
    String name =
        new NameFormat()
            .apply(format.equals("1") ? "%s" : format, function.targetName(), function.location());
    return name.equals(function.targetName()) ? name + "_cb_ptr" : name;
  }
}
