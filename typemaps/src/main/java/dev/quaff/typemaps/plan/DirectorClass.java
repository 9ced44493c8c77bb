package dev.quaff.typemaps.plan;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The declaration of the C++ subclass through which a target language overrides virtual methods.
 *
 * @param methods the signatures of the overriders
 * @param variables the protected variables, which it makes public
 */
public record DirectorClass(
    String name,
    String base,
    List<Constructor> constructors,
    List<String> methods,
    List<Accessor> accessors,
    List<String> variables) {
  /** A constructor, which passes its parameters on to the base. */
  public record Constructor(String parameters, String arguments) {}

  /** A public method that calls a protected one. */
  public record Accessor(String signature, String call) {}

  /** Declares the director of a class, with the overriders that are planned for it. */
  public static DirectorClass of(ClassModel type, Director director, List<DirectorPlan> plans) {
    Map<String, Constructor> constructors = new LinkedHashMap<>();
    for (Function constructor : director.constructors()) {
      constructors.putIfAbsent(
          Typedefs.canonical(constructor.type().withParameters(constructor.parameters())).key(),
          new Constructor(
              DirectorPlan.parameterList(constructor), DirectorPlan.forwarded(constructor)));
    }
    List<Accessor> accessors = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    for (Item member : type.members()) {
      if (member instanceof Variable variable && variable.declared().access() == Access.PROTECTED) {
        variables.add(variable.declared().name().toString());
      } else if (member instanceof OverloadSet set && set.kind() != Function.Kind.CONSTRUCTOR) {
        set.functions().forEach(function -> addAccessor(function, accessors));
      }
    }
    return new DirectorClass(
        DirectorNames.of(type),
        type.type().name().toString(),
        List.copyOf(constructors.values()),
        plans.stream().map(DirectorPlan::signature).toList(),
        accessors,
        variables);
  }

  private static void addAccessor(Function function, List<Accessor> accessors) {
    if (function.declared().access() == Access.PROTECTED && !function.is(Specifier.PURE)) {
      String signature = DirectorPlan.signature(function, DirectorNames.accessor(function));
      accessors.add(
          new Accessor(
              (function.kind() == Function.Kind.STATIC_METHOD ? "static " : "") + signature,
              DirectorPlan.baseCall(function)));
    }
  }
}
