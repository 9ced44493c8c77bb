package dev.quaff.spi.flat;

import dev.quaff.ir.type.Parameter;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;

/**
 * One argument that crosses into C. A typemap may make several parameters of it.
 *
 * @param first the position of its first parameter
 * @param search finds the typemaps for the parameters from that one on
 */
public record Slot(int first, Parameter parameter, Typemaps.Search search) {
  /** The arguments that a call takes, the object included. */
  public static List<Slot> of(Typemaps typemaps, Call call) {
    List<Slot> slots = new ArrayList<>();
    List<Operand> operands = call.operands();
    int at = 0;
    while (at < call.parameters().size()) {
      Parameter parameter = call.parameters().get(at);
      Typemaps.Search search = call.search(typemaps, operands, at);
      Typemap in = search.find("in");
      if (in == null ? !parameter.isEllipsis() : !"0".equals(in.option("numinputs"))) {
        slots.add(new Slot(at, parameter, search));
      }
      at += in == null ? 1 : in.width();
    }
    return slots;
  }

  /** Its name in the C function, which is {@code $input}. */
  public String variable() {
    return "jarg" + (first + 1);
  }
}
