package dev.quaff.ir.syntax;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A {@code %} directive. Each affects only what follows it. */
public sealed interface Directive extends Node {
  /** {@code %module}. */
  record ModuleName(Location location, String name, List<Attribute> options) implements Directive {}

  /** {@code %import}, with what the file holds. */
  record Import(Location location, String file, List<Attribute> options, List<Node> members)
      implements Directive {}

  /** {@code %insert}, and the blocks that are short for it. */
  record Insert(Location location, String section, String code) implements Directive {}

  /** {@code %fragment} with code. */
  record Fragment(
      Location location, Attribute name, String section, List<Attribute> options, String code)
      implements Directive {}

  /** {@code %fragment} without code, which emits the fragment. */
  record FragmentUse(Location location, Attribute name) implements Directive {}

  /** {@code %rename} and {@code %ignore}. */
  record Rename(Location location, String format, List<Attribute> options, Selector selector)
      implements Directive {
    public static final String IGNORE = "$ignore";
  }

  /** {@code %namewarn}. */
  record NameWarning(Location location, String message, List<Attribute> options, Selector selector)
      implements Directive {}

  /**
   * {@code %feature}. An empty value clears it, and a blank one sets it to no text.
   *
   * @param parameters the list that {@code %catches} and {@code %varargs} take
   */
  record Feature(
      Location location,
      String name,
      String value,
      List<Attribute> options,
      List<Parameter> parameters,
      Selector selector)
      implements Directive {}

  /** {@code %extend}. The name is empty inside a class. */
  record Extend(Location location, Name target, List<Node> members) implements Directive {}

  /** {@code %template}. The name is empty if no wrapper is wanted. */
  record Instantiate(Location location, String name, Name template) implements Directive {}

  /** {@code %constant}, or a {@code #define}. The type is null where the value decides it. */
  record ConstantDecl(
      Location location, String name, @Nullable Type type, Expression value, boolean isMacro)
      implements Directive {}

  /** {@code %types}. The code, if not empty, converts each type to the one that it is set to. */
  record TypeList(Location location, List<Parameter> types, List<Type> targets, String code)
      implements Directive {}

  /** {@code %pragma}. */
  record Pragma(Location location, String language, String name, String value)
      implements Directive {}

  /** {@code %native}. */
  record Native(Location location, String name, String function, Type.@Nullable Callable type)
      implements Directive {}

  /** The parameters that a typemap is for, and the locals that it declares. */
  record TypemapPattern(List<Parameter> parameters, List<Parameter> locals) {
    @Override
    public String toString() {
      StringJoiner text = new StringJoiner(", ");
      parameters.forEach(parameter -> text.add(parameter.toString()));
      return parameters.size() == 1 ? text.toString() : "(" + text + ")";
    }
  }

  /** The directives that change the typemap table. */
  sealed interface TypemapChange extends Directive {
    List<TypemapPattern> targets();
  }

  /** {@code %typemap} with code. */
  record TypemapDefinition(
      Location location,
      String method,
      List<Attribute> options,
      List<TypemapPattern> targets,
      String code)
      implements TypemapChange {}

  /** {@code %typemap(method) targets = source;}, or {@code %apply} if the method is empty. */
  record TypemapCopy(
      Location location, String method, TypemapPattern source, List<TypemapPattern> targets)
      implements TypemapChange {}

  /** {@code %typemap(method) targets;}, or {@code %clear} if the method is empty. */
  record TypemapRemoval(Location location, String method, List<TypemapPattern> targets)
      implements TypemapChange {}
}
