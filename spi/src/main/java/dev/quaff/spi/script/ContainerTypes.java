package dev.quaff.spi.script;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.Generation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells the conversions of containers, which are C++ templates, the descriptors of their elements.
 */
public final class ContainerTypes {
  private final Generation generation;
  private final Set<String> described = new HashSet<>();

  /** Serves the classes that have the feature {@code container}. */
  public ContainerTypes(Generation generation) {
    this.generation = generation;
  }

  /** The statements for the module's initialisation. */
  public String statements() {
    StringBuilder code = new StringBuilder();
    for (ClassModel type : generation.module().classes().values()) {
      // An imported container is described only if this module converts it.
      if (type.declared().features().isOn("container")
          && (type.importedFrom() == null
              || generation.typemaps().descriptors().isUsed(new Type.Pointer(type.type())))) {
        describe(type.type(), code);
      }
    }
    return code.toString();
  }

  private void describe(Type type, StringBuilder code) {
    Type shape = Typedefs.shape(type);
    if (shape instanceof Type.Callable function) {
      describe(function.result(), code);
      function.parameters().forEach(parameter -> describe(parameter.type(), code));
      return;
    } else if (shape instanceof Type.Reference reference) {
      describe(reference.target(), code);
      return;
    }
    boolean isTemplate =
        shape instanceof Type.Named named
            && named.referent() instanceof TemplateSymbol
            && named.name().last().arguments() == null;
    if (isTemplate || !(shape instanceof Type.Pointer || Typedefs.isObject(shape))) {
      return;
    }
    Type pointer = shape instanceof Type.Pointer ? Types.unqualified(type) : new Type.Pointer(type);
    if (!described.add(Typedefs.canonical(pointer).key())) {
      return;
    }
    code.append("quaff::describe((")
        .append(pointer.spelling())
        .append(")0, ")
        .append(generation.typemaps().descriptors().use(pointer))
        .append(");\n");
    if (shape instanceof Type.Named named && named.name().last().arguments() != null) {
      List<Type> arguments = new ArrayList<>(named.name().last().arguments());
      arguments.forEach(argument -> describe(argument, code));
      // A shared pointer to const has the descriptor of the one to non-const.
      arguments.replaceAll(Types::unqualified);
      if (named.name().simple().equals("shared_ptr")) {
        describe(
            named.withName(
                named.name().qualifier().plus(new Name.Segment("shared_ptr", arguments))),
            code);
      }
    }
  }
}
