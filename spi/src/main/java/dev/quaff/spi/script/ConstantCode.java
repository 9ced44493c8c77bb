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
    ConstantCode code = from("constcode", typemaps, constant, symbol, variables);
    if (code == null) {
      declared.warn(
          typemaps.diagnostics(),
          Warning.TYPEMAP_CONST_UNDEF,
          "'"
              + declared.name()
              + "' is not wrapped, because '"
              + constant.type().spelling()
              + "' has no 'constcode' typemap");
    }
    return code;
  }

  /**
   * The same, but a {@code consttab} typemap comes first. That gives the initialiser of a {@code
   * QuaffListedConstant}, which the language's fragment {@code quaff_listed_constants} defines.
   */
  public static @Nullable ConstantCode ofListed(
      Typemaps typemaps, Constant constant, String symbol, Map<String, String> variables) {
    ConstantCode row = from("consttab", typemaps, constant, symbol, variables);
    if (row == null) {
      return of(typemaps, constant, symbol, variables);
    }
    typemaps.fragments().require("quaff_listed_constants", constant.declared().location());
    String initialiser = row.statements().strip();
    String declaration =
        "const QuaffListedConstant quaff_row = "
            + (initialiser.startsWith("{") ? initialiser : "{" + initialiser + "}");
    return new ConstantCode(List.of(declaration), "QUAFF_SET_LISTED(quaff_row);");
  }

  /** The code of another typemap method, or null if the constant has no such typemap. */
  public static @Nullable ConstantCode from(
      String method,
      Typemaps typemaps,
      Constant constant,
      String symbol,
      Map<String, String> variables) {
    Declared declared = constant.declared();
    Typemaps.Site site =
        new Typemaps.Site(declared, variables, new Locals())
            .with("symname", symbol)
            .with("name", symbol)
            .with("value", constant.code());
    Expansion code =
        typemaps.searchNamed(constant.type(), constant.code(), declared).expand(method, site);
    return code == null ? null : new ConstantCode(site.locals().declarations(), code.code());
  }

  /** The statements, in a block with their locals if there are any. */
  public String block() {
    return locals.isEmpty()
        ? statements
        : "{\n" + String.join(";\n", locals) + ";\n" + statements + "\n}";
  }
}
