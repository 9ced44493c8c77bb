package dev.quaff.spi.script;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Variable;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.VariableCalls;
import dev.quaff.typemaps.table.Typemap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The C code that reads or writes a global variable or a static data member, from its {@code
 * varout} or {@code varin} typemap. The variables given are the language's special ones.
 */
public record VariableCode(List<String> locals, String statements) {
  /** Gives null, after a warning, if the variable cannot be wrapped. */
  public static @Nullable VariableCode reading(
      Typemaps typemaps,
      Variable variable,
      @Nullable ClassModel owner,
      Map<String, String> variables) {
    boolean isExtension = variable.callee().extension() != null;
    VariableCode code = isExtension ? null : of("varout", typemaps, variable, owner, variables);
    if (code == null) {
      String reason =
          isExtension ? "%extend cannot add a static variable" : "its type has no 'varout' typemap";
      Declared declared = variable.declared();
      declared.warn(
          typemaps.diagnostics(),
          Warning.TYPEMAP_VAROUT_UNDEF,
          "'" + declared.name() + "' is not wrapped, because " + reason);
    }
    return code;
  }

  /** Gives null if the variable is read-only. */
  public static @Nullable VariableCode writing(
      Typemaps typemaps,
      Variable variable,
      @Nullable ClassModel owner,
      Map<String, String> variables) {
    return variable.writable() ? of("varin", typemaps, variable, owner, variables) : null;
  }

  private static @Nullable VariableCode of(
      String method,
      Typemaps typemaps,
      Variable variable,
      @Nullable ClassModel owner,
      Map<String, String> variables) {
    Declared declared = variable.declared();
    String symbol = VariableCalls.symbol(variable, owner);
    Typemaps.Site site =
        new Typemaps.Site(declared, variables, new Locals())
            .with("symname", symbol)
            .with("name", symbol);
    String place = VariableCalls.place(variable, owner, "", false);
    Typemaps.Search search = typemaps.searchNamed(variable.type(), place, declared);
    Typemap typemap = search.find(method);
    if (typemap == null || typemap.isSet("readonly")) {
      return null;
    }
    String code = Objects.requireNonNull(search.expand(method, site)).code();
    if (declared.features().isOn("allowexcept") && declared.features().isOn("except")) {
      code =
          typemaps.substitute(
              declared.features().text("except"),
              List.of(),
              site.with("action", code).with("function", code));
    }
    return new VariableCode(site.locals().declarations(), code);
  }
}
