package dev.quaff.typemaps.plan;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.List;
import java.util.Objects;

/** What surrounds a call: the handlers for what it throws, {@code %exception}, and contracts. */
public final class Guards {
  private final Typemaps typemaps;
  private final Call call;
  private final Typemaps.Site site;
  private final List<Operand> operands;

  Guards(Typemaps typemaps, Call call, Typemaps.Site site, List<Operand> operands) {
    this.typemaps = typemaps;
    this.call = call;
    this.site = site;
    this.operands = operands;
  }

  private String handler() {
    return call.function() != null || call.features().isOn("allowexcept")
        ? call.features().text("except")
        : "";
  }

  private List<Type> thrown() {
    Function function = call.function();
    return function == null || !typemaps.module().dialect().cplusplus()
        ? List.of()
        : thrownBy(function);
  }

  /** What a function throws, by {@code %catches} or else by its own word. */
  public static List<Type> thrownBy(Function function) {
    List<Parameter> listed = function.features().parameters("catches");
    if (listed != null) {
      return listed.stream().map(Parameter::type).toList();
    }
    List<Type> declared = function.type().suffix().thrown();
    return declared == null || function.features().isOn("noexceptspec") ? List.of() : declared;
  }

  /** Whether nothing surrounds the call. */
  boolean isBare() {
    return (handler().isEmpty() || handler().equals("1")) && thrown().isEmpty();
  }

  /** Whether the call can be an expression inside an {@code out} typemap. */
  boolean allowsOptimal(Typemap out) {
    String handler = handler().replaceAll("[{}\\s;]", "");
    ClassModel owner = call.owner();
    boolean plain =
        (handler.isEmpty() || handler.equals("$action"))
            && thrown().isEmpty()
            && !call.features().isOn("contract")
            && !Attribute.isSet(typemaps.module().options(), "directors")
            && (owner == null || owner.director() == null);
    if (!plain) {
      call.declared()
          .warn(
              typemaps.diagnostics(),
              Warning.TYPEMAP_OUT_OPTIMAL_IGNORED,
              "the 'optimal' attribute is ignored for '"
                  + call.declared().name()
                  + "', because other code surrounds the call");
    } else if (out.code().split("\\$1(?!\\w)", -1).length > 2) {
      call.declared()
          .warn(
              typemaps.diagnostics(),
              Warning.TYPEMAP_OUT_OPTIMAL_MULTIPLE,
              "'"
                  + call.declared().name()
                  + "' may be called more than once, because its 'optimal' typemap uses $1 more than once");
    }
    return plain;
  }

  String around(String bare) {
    String action = withHandlers(bare);
    if (!handler().isEmpty() && !handler().equals("1")) {
      typemaps
          .fragments()
          .requireAll(
              Objects.requireNonNull(call.features().byName().get("except")).options(),
              call.declared().location());
      action =
          typemaps.substitute(
              handler(), List.of(), site.with("action", action).with("function", action));
    }
    Contracts contracts = new Contracts(call, operands);
    return contracts.checks("require") + action + contracts.checks("ensure");
  }

  private String withHandlers(String action) {
    StringBuilder handlers = new StringBuilder();
    for (Type type : thrown()) {
      Expansion handler =
          typemaps
              .search(List.of(new Operand(type, "", "_e")), call.declared())
              .expand("throws", site);
      if (handler == null) {
        call.declared()
            .warn(
                typemaps.diagnostics(),
                Warning.TYPEMAP_THROW,
                "'"
                    + type.spelling()
                    + "' has no 'throws' typemap, so it is not caught by its type");
        continue;
      }
      Type shape = Typedefs.shape(type);
      boolean direct =
          shape instanceof Type.Pointer
              || shape instanceof Type.Reference
              || shape instanceof Type.Array;
      String caught =
          Types.isBuiltin(type, "...")
              ? "..."
              : (direct ? type : Types.reference(type, false)).declare("_e");
      handlers
          .append(" catch (")
          .append(caught)
          .append(caught.equals("...") ? ") {\n" : ") {\n(void)_e;\n")
          .append(handler.code())
          .append("\n}");
    }
    return handlers.isEmpty() ? action : "try {\n" + action + "\n}" + handlers;
  }
}
