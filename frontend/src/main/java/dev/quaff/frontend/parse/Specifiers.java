package dev.quaff.frontend.parse;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.BuiltinSpelling;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the part of a declaration that comes before its declarators. */
final class Specifiers {
  final Location location;
  final Set<Specifier> words = EnumSet.noneOf(Specifier.class);
  private final BuiltinSpelling builtin = new BuiltinSpelling();
  private @Nullable Type named;
  private boolean isConst;
  private boolean isVolatile;

  /** The class or enumeration that the specifiers define or mention with its keyword. */
  @Nullable Declaration definition;

  Specifiers(Location location) {
    this.location = location;
  }

  boolean hasType() {
    return named != null || !builtin.isEmpty();
  }

  /** Whether the type is {@code auto} or {@code decltype(auto)}. */
  boolean isDeduced() {
    return Type.AUTO.equals(named)
        || (named instanceof Type.Decltype exact && exact.isPlaceholder());
  }

  void addBuiltin(Token keyword) throws SyntaxError {
    if (named instanceof Type.Named real && keyword.image.equals("_Complex")) {
      named = new Type.Named(Name.of(real.spelling() + " _Complex"));
    } else if (!builtin.add(keyword.image) || named != null) {
      throw new SyntaxError(keyword, "'" + keyword.image + "' does not go with the type before it");
    }
  }

  void setType(Type type) {
    named = type;
  }

  void qualify(boolean constant) {
    isConst |= constant;
    isVolatile |= !constant;
  }

  /** The type. As in old C, it is {@code int} if none is given. */
  Type type() {
    return Types.qualify(
        named != null ? named : new Type.Builtin(builtin.toString()), isConst, isVolatile);
  }
}
