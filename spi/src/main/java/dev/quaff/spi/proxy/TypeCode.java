package dev.quaff.spi.proxy;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.type.Type;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.List;
import java.util.Map;

/** The typemaps that hold parts of one generated type, such as {@code javabody}. */
public final class TypeCode {
  private final ProxyContext context;
  private final TypeName name;
  private final Typemaps.Search search;
  private final List<Operand> operands;
  private final Typemaps.Site site;

  TypeCode(
      ProxyContext context,
      Type type,
      TypeName name,
      Declared declared,
      Map<String, String> variables) {
    this.context = context;
    this.name = name;
    this.operands = List.of(new Operand(type, "", ""));
    this.search = context.typemaps().search(operands, declared);
    this.site =
        new Typemaps.Site(declared, variables, new Locals())
            .with(context.vocabulary().own("clazzname"), name.flat() + "_")
            .with("static", name.outer().isEmpty() ? "" : "static ");
  }

  /** A typemap's code, or the empty string. */
  public String code(String method) {
    Typemap typemap = search.find(method);
    return typemap == null ? "" : expand(typemap.code());
  }

  /** A typemap's attribute, or the empty string. */
  public String attribute(String method, String attribute) {
    Typemap typemap = search.find(method);
    String value = typemap == null ? null : typemap.option(attribute);
    return value == null ? "" : expand(value);
  }

  /** Whether a typemap has an attribute that is not 0. */
  public boolean isSet(String method, String attribute) {
    Typemap typemap = search.find(method);
    return typemap != null && typemap.isSet(attribute);
  }

  /** Whether the user, and not the library, gave a typemap. */
  public boolean isCustom(String method) {
    Typemap typemap = search.find(method);
    return typemap != null && !typemap.isBuiltIn();
  }

  /**
   * Replaces the special variables in any code for this type, which is known by its simple name.
   */
  public String expand(String code) {
    String named =
        code.replace("%#", "#").replace("$" + context.vocabulary().own("classname"), name.simple());
    return context.typemaps().substitute(named, operands, site).strip();
  }
}
