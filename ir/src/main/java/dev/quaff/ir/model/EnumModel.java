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
 * @param isTagged whether a name follows {@code enum}, and not only a typedef's
 * @param underlying the type after the colon, or null
 * @param initializers by C++ name, the enumerators that do not just count on from the one before
 *     them in the list, each with its initializer as written; which is empty after an ignored one
 */
public record EnumModel(
    Declared declared,
    TypeName name,
    @Nullable Type type,
    boolean scoped,
    boolean isTagged,
    @Nullable Type underlying,
    List<Constant> enumerators,
    Map<String, String> initializers,
    Item.@Nullable Import importedFrom)
    implements Item.Named {
  public EnumModel with(TypeName otherName, List<Constant> otherEnumerators) {
    return new EnumModel(
        declared,
        otherName,
        type,
        scoped,
        isTagged,
        underlying,
        otherEnumerators,
        initializers,
        importedFrom);
  }

  /** The same enumeration as one that another module wraps; or, given null, this module. */
  public EnumModel from(Item.@Nullable Import module) {
    return new EnumModel(
        declared, name, type, scoped, isTagged, underlying, enumerators, initializers, module);
  }
}
