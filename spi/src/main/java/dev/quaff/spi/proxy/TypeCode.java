package dev.quaff.spi.proxy;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

  /**
   * In C a struct's name is {@code struct X}, and in C++ it is {@code X}. SWIG passes over a
   * typemap for the other spelling, so interfaces hold such typemaps that were never tried.
   */
  private @Nullable Typemap find(String method) {
    Typemap found = search.find(method);
    if (found == null || !isForOtherSpelling(found)) {
      return found;
    }
    List<Directive.TypemapChange> changes = context.generation().module().typemaps();
    Declared declared = site.declared();
    for (int at = declared.position() - 1; at > 0; at--) {
      if (changes.get(at).targets().contains(found.appliedTo())) {
        Declared earlier =
            new Declared(
                declared.location(), declared.name(), "", declared.access(), Features.NONE, "", at);
        found = context.typemaps().search(operands, earlier).find(method);
        if (found == null || found.isGeneric()) {
          break;
        } else if (!isForOtherSpelling(found)) {
          return found;
        }
      }
    }
    Operand any = new Operand(new Type.Named(Name.of("SWIGTYPE")), "", "");
    return context.typemaps().search(List.of(any), declared).find(method);
  }

  private boolean isForOtherSpelling(Typemap typemap) {
    ClassSymbol symbol = ClassSymbol.of(operands.get(0).type());
    if (symbol == null || typemap.isBuiltIn() || typemap.isGeneric()) {
      return false;
    }
    boolean cplusplus = context.generation().module().dialect().cplusplus();
    if (cplusplus && !typemap.definition().location().isWrittenOut()) {
      // A macro such as %shared_ptr(struct X) gives a set of typemaps that only work together.
      return false;
    }
    if (cplusplus && symbol.name().isQualified()) {
      // SWIG loses the keyword when it adds a namespace to the pattern, which then matches.
      return false;
    }
    boolean needsTag =
        !cplusplus && symbol.declaration().naming() instanceof Declaration.Naming.Tagged;
    return typemap.appliedTo().parameters().get(0).type() instanceof Type.Named pattern
        && needsTag != (pattern.tag() != Tag.NONE);
  }

  /** A typemap's code, or the empty string. */
  public String code(String method) {
    Typemap typemap = find(method);
    return typemap == null ? "" : expand(typemap.code());
  }

  /** A typemap's attribute, or the empty string. */
  public String attribute(String method, String attribute) {
    Typemap typemap = find(method);
    String value = typemap == null ? null : typemap.option(attribute);
    return value == null ? "" : expand(value);
  }

  /** Whether a typemap has an attribute, even an empty one. */
  public boolean has(String method, String attribute) {
    Typemap typemap = find(method);
    return typemap != null && typemap.option(attribute) != null;
  }

  /** Whether a typemap has an attribute that is not 0. */
  public boolean isSet(String method, String attribute) {
    Typemap typemap = find(method);
    return typemap != null && typemap.isSet(attribute);
  }

  /** Whether the user, and not the library, gave a typemap. */
  public boolean isCustom(String method) {
    Typemap typemap = find(method);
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
