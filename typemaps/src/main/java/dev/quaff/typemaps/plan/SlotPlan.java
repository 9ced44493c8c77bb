package dev.quaff.typemaps.plan;

import java.util.List;

/**
 * A wrapper whose arguments the runtime converts into slots, by a table. Only the call is code of
 * its own, which is a fraction of what an ordinary wrapper has.
 *
 * @param plan its inputs have no code to run, and it has no checks, outputs or cleanup
 * @param converters one for each argument, the object included
 * @param returns whether the action converts the result and returns it
 */
public record SlotPlan(WrapperPlan plan, List<Converter> converters, boolean returns) {
  /**
   * A row of the table.
   *
   * @param code the {@code slot} attribute of an {@code in} typemap
   * @param type the parameter's type, for messages
   */
  public record Converter(String code, String type) {}
}
