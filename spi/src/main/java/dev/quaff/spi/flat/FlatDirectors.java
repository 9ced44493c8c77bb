package dev.quaff.spi.flat;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.DirectorClass;
import dev.quaff.typemaps.plan.DirectorNames;
import dev.quaff.typemaps.plan.DirectorPlan;
import dev.quaff.typemaps.plan.Guards;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes director classes. Each overrider calls the target language through the runtime's {@code
 * quaff::Upcall}, which knows it by its number in its class.
 */
public final class FlatDirectors {
  private static final String NULL = "quaff_null";

  /** The C types in which the arguments and the result of an overrider cross. */
  public record Crossing(int number, List<String> arguments, String result) {}

  /** An overrider, for the template. It has no crossing if it never calls the target language. */
  public record MethodView(
      String signature,
      DirectorPlan plan,
      @Nullable Crossing crossing,
      String returns,
      String onError) {}

  /** The declarations of all the classes, for the template. */
  public record HeaderView(String guard, List<DirectorClass> classes) {}

  private final Generation generation;
  private final FlatFunctions functions;
  private final List<DirectorClass> classes = new ArrayList<>();

  /** Adds its methods among the functions. */
  public FlatDirectors(Generation generation, FlatFunctions functions) {
    this.generation = generation;
    this.functions = functions;
  }

  /** Plans an overrider. Its arguments are {@code jarg1} and so on. */
  public DirectorPlan plan(ClassModel type, Director.Method method) {
    Map<String, String> variables = Map.of("result", "jresult", "null", NULL, "error", "swigerror");
    return DirectorPlan.of(
        generation.typemaps(),
        method,
        type,
        new Conventions(index -> "jarg" + (index + 1), variables, action -> action));
  }

  /** Writes an overrider's definition. */
  public void addMethod(ClassModel type, DirectorPlan plan, @Nullable Crossing crossing) {
    Function function = plan.method().function();
    String signature =
        DirectorPlan.signature(
            function, DirectorNames.of(type) + "::" + function.declared().name().last());
    MethodView view =
        new MethodView(
            signature,
            plan,
            crossing,
            function.type().result().spelling(),
            crossing == null ? "" : onError(function, type));
    functions.emit(
        generation.renderer().render("flat_director_method", view).replace(NULL, plan.neutral()));
  }

  private String onError(Function function, ClassModel type) {
    Typemaps typemaps = generation.typemaps();
    Declared declared = function.declared().noEarlierThan(type.declared().position());
    Typemaps.Site site =
        new Typemaps.Site(
            declared,
            Map.of("null", NULL, "error", "swigerror", "symname", declared.targetName()),
            new Locals());
    String code = declared.features().text("director:except");
    StringBuilder handlers = new StringBuilder();
    for (Type thrown :
        code.contains("$directorthrowshandlers") ? Guards.thrownBy(function) : List.<Type>of()) {
      Expansion handler =
          typemaps
              .search(List.of(new Operand(thrown, "", "")), declared)
              .expand("directorthrows", site);
      if (handler != null) {
        handlers.append(handler.code()).append('\n');
      } else if (!Types.isBuiltin(thrown, "...")) {
        declared.warn(
            generation.diagnostics(),
            Warning.TYPEMAP_DIRECTORTHROWS_UNDEF,
            "no overrider can throw '"
                + thrown.spelling()
                + "', because it has no 'directorthrows' typemap");
      }
    }
    return typemaps.substitute(
        code, List.of(), site.with("directorthrowshandlers", handlers.toString()));
  }

  /** Declares a class, with the overriders that were written for it. */
  public void addClass(ClassModel type, Director director, List<DirectorPlan> plans) {
    classes.add(DirectorClass.of(type, director, plans));
  }

  /** The text of the header that declares the classes. */
  public String header() {
    String guard = "SWIG_" + Mangler.identifier(generation.module().name()) + "_WRAP_H_";
    return generation.renderer().render("flat_director_header", new HeaderView(guard, classes));
  }
}
