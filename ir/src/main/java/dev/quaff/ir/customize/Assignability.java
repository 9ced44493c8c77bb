package dev.quaff.ir.customize;

import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which variables can have a setter. */
final class Assignability {
  private static final Set<String> STORING_METHODS = Set.of("memberin", "globalin", "varin");

  private final List<Directive.TypemapChange> typemaps;
  private final Map<ClassSymbol, Boolean> fixedByClass = new HashMap<>();

  /** {@code typemaps} are those seen so far, and grow. */
  Assignability(List<Directive.TypemapChange> typemaps) {
    this.typemaps = typemaps;
  }

  /** Whether a variable of a type can be given a new value, as far as the declarations show. */
  boolean allows(Type type) {
    Type value =
        Typedefs.shape(type) instanceof Type.Reference reference ? reference.target() : type;
    if (Typedefs.isConst(value)) {
      return false;
    }
    ClassSymbol symbol = classOfElements(value);
    if (symbol == null) {
      return true;
    }
    return ClassFacts.isAssignable(symbol)
        && !(symbol.declaration().naming() instanceof Declaration.Naming.ByDeclarator)
        && (!hasFixedPart(symbol) || isStoredByTypemap(symbol));
  }

  private static @Nullable ClassSymbol classOfElements(Type type) {
    return Typedefs.shape(type) instanceof Type.Array array
        ? classOfElements(array.element())
        : ClassSymbol.of(type);
  }

  /** Whether a const or reference member deletes the implicit assignment ([class.copy.assign]). */
  private boolean hasFixedPart(ClassSymbol symbol) {
    // The first entry ends the search in a class that, wrongly, contains itself.
    Boolean known = fixedByClass.putIfAbsent(symbol, false);
    if (known != null) {
      return known;
    }
    boolean fixed =
        symbol.functions().stream().noneMatch(Assignability::isWrittenAssignment)
            && (symbol.variables().stream().anyMatch(this::isFixed)
                || symbol.bases().stream()
                    .anyMatch(base -> base.symbol() != null && hasFixedPart(base.symbol())));
    fixedByClass.put(symbol, fixed);
    return fixed;
  }

  private static boolean isWrittenAssignment(Bound.Function function) {
    return function.declaration().name().simple().equals("operator =")
        && !function.declaration().is(Specifier.DEFAULTED)
        && !function.declaration().is(Specifier.DELETED);
  }

  private boolean isFixed(Bound.Variable member) {
    Declaration.VariableDecl field = member.declaration();
    if (member.place().origin() != Bound.Origin.DECLARED || field.is(Specifier.STATIC)) {
      return false;
    }
    ClassSymbol part = classOfElements(field.type());
    return Typedefs.isConst(field.type())
        || Typedefs.shape(field.type()) instanceof Type.Reference
        || (part != null && hasFixedPart(part));
  }

  /** Whether the interface has its own way to store one, such as by copying its bytes. */
  private boolean isStoredByTypemap(ClassSymbol symbol) {
    for (Directive.TypemapChange change : typemaps) {
      if (change instanceof Directive.TypemapDefinition definition
          && STORING_METHODS.contains(definition.method())) {
        for (Directive.TypemapPattern pattern : definition.targets()) {
          Type stored = Typedefs.canonical(Typedefs.settle(pattern.parameters().get(0).type()));
          if (ClassSymbol.of(Types.base(stored)) == symbol) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
