package dev.quaff.ir.text;

import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.List;
import java.util.stream.Collectors;

/** Names a template's instance where the user has not. */
public final class InstanceNames {
  private InstanceNames() {}

  /** {@code std::map<std::string, Item *>} is {@code MapStringItemPtr}. */
  public static String of(Type type) {
    Type shape = Types.unqualified(type);
    if (shape instanceof Type.Named named) {
      List<Type> arguments = named.name().last().arguments();
      String simple = capitalised(named.name().simple().replaceFirst("_t$", ""));
      return arguments == null
          ? simple
          : simple
              + arguments.stream().map(InstanceNames::ofArgument).collect(Collectors.joining());
    } else if (shape instanceof Type.Callable function) {
      return of(function.result())
          + function.parameters().stream()
              .map(each -> of(each.type()))
              .collect(Collectors.joining());
    }
    Type inner = Types.inner(shape);
    return inner == null
        ? capitalised(Mangler.identifier(shape.key().replace(' ', '_')))
        : of(inner) + (shape instanceof Type.Pointer ? "Ptr" : "");
  }

  private static String ofArgument(Type type) {
    return (type instanceof Type.Qualified qualified && qualified.isConst() ? "Const" : "")
        + of(type);
  }

  private static String capitalised(String words) {
    StringBuilder name = new StringBuilder();
    for (String word : words.split("_", -1)) {
      name.append(word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    return name.toString();
  }
}
