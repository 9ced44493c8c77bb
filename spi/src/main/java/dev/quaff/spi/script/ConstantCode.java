package dev.quaff.spi.script;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The C code that gives the target language a constant, from its {@code constcode} typemap. */
public record ConstantCode(List<String> locals, String statements) {
  /**
   * Gives null, after a warning, if there is no typemap.
   *
   * @param symbol the constant's name in the target language
   * @param variables the language's special variables
   */
  public static @Nullable ConstantCode of(
      Typemaps typemaps, Constant constant, String symbol, Map<String, String> variables) {
    Declared declared = constant.declared();
    Typemaps.Site site =
        new Typemaps.Site(declared, variables, new Locals())
            .with("symname", symbol)
            .with("name", symbol)
            .with("value", constant.code());
    Expansion code =
        typemaps.searchNamed(constant.type(), constant.code(), declared).expand("constcode", site);
    if (code == null) {
      declared.warn(
          typemaps.diagnostics(),
          Warning.TYPEMAP_CONST_UNDEF,
          "'"
              + declared.name()
              + "' is not wrapped, because '"
              + constant.type().spelling()
              + "' has no 'constcode' typemap");
      return null;
    }
    return new ConstantCode(site.locals().declarations(), code.code());
  }

  /** The statements, in a block with their locals if there are any. */
  public String block() {
    return locals.isEmpty()
        ? statements
        : "{\n" + String.join(";\n", locals) + ";\n" + statements + "\n}";
  }
}
