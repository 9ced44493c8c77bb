package dev.quaff.ir.model;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.OpaqueNames;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one run wraps.
 *
 * @param options those of {@code %module}
 * @param classes every class that is known, imported ones too, by {@link ClassSymbol#key}
 * @param enums every named enumeration that is wrapped here or in an imported module, by its key
 * @param typemaps the typemap directives; {@link Declared#position} counts into this list
 */
public record ModuleModel(
    String name,
    List<Attribute> options,
    Dialect dialect,
    List<Item> items,
    Map<String, ClassModel> classes,
    Map<String, EnumModel> enums,
    List<Directive.TypemapChange> typemaps,
    List<Directive.Fragment> fragments,
    TypeLookup lookup) {
  /** Answers questions about types that code in typemaps names. */
  public interface TypeLookup {
    /** Resolves a type that is written at file scope. */
    Type resolve(Type written);

    /** The features that name a type, whether or not its class is defined. */
    Features featuresOf(Type type);

    /**
     * A type with its typedefs reduced and its default template arguments filled in, and otherwise
     * as it was written. {@link ModuleModel#opaqueName} is made from it.
     */
    default Type spelledOut(Type type) {
      return Typedefs.canonical(type);
    }

    /** See {@link ModuleModel#parameterName}. */
    default String parameterName(String written) {
      return written;
    }
  }

  /** The class that a type names, through typedefs and qualifiers, or null. */
  public @Nullable ClassModel classOf(Type type) {
    return classes.get(Types.unqualified(Typedefs.canonical(type)).key());
  }

  /** The classes of a class that stand at the top level as {@code Outer_Inner}. */
  public List<ClassModel> nestedIn(ClassModel outer) {
    List<ClassModel> nested = new ArrayList<>();
    for (ClassSymbol symbol : outer.symbol().scope().classes()) {
      ClassModel inner = classes.get(symbol.key());
      if (inner != null && inner.isWrappedHere() && inner.isNamedAfter(outer)) {
        nested.add(inner);
      }
    }
    return nested;
  }

  /** The enumeration that a type names, through typedefs and qualifiers, or null. */
  public @Nullable EnumModel enumOf(Type type) {
    return enums.get(Types.unqualified(Typedefs.canonical(type)).key());
  }

  /** The part after {@code SWIGTYPE} in the name that SWIG gives to a type that has no proxy. */
  public String opaqueName(Type type) {
    return OpaqueNames.of(lookup.spelledOut(type), dialect.cplusplus());
  }

  /**
   * What callers call a parameter. As in SWIG, the {@code %rename} rules in force at the end of the
   * input apply to it, unless they name a scope or a kind of declaration.
   */
  public String parameterName(String written) {
    return lookup.parameterName(written);
  }

  public String option(String option) {
    return Objects.requireNonNullElse(Attribute.find(options, option), "");
  }
}
