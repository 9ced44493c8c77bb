package dev.quaff.ir.model;

import dev.quaff.ir.type.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An enumeration.
 *
 * @param name its simple name is empty if it has none
 * @param type null if it has no name
 * @param underlying the type after the colon, or null
 * @param initializers by C++ name, the enumerators that do not just count on from the one before
 *     them in the list, each with its initializer as written; which is empty after an ignored one
 */
public record EnumModel(
    Declared declared,
    TypeName name,
    @Nullable Type type,
    boolean scoped,
    @Nullable Type underlying,
    List<Constant> enumerators,
    Map<String, String> initializers)
    implements Item.Named {
  public EnumModel with(TypeName otherName, List<Constant> otherEnumerators) {
    return new EnumModel(
        declared, otherName, type, scoped, underlying, otherEnumerators, initializers);
  }
}
