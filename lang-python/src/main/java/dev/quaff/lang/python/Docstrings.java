package dev.quaff.lang.python;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.doc.Documentation;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Documentation from the {@code docstring} feature, or else a Doxygen comment, or else {@code
 * autodoc}.
 */
final class Docstrings {
  private static final Set<String> LEVELS = Set.of("0", "1", "2", "3");

  private final Context context;
  private final Documentation comments;

  Docstrings(Context context) {
    this.context = context;
    this.comments = new Documentation(context.generation(), ".");
  }

  /** Level 0 is a level too, so this feature is not a flag. */
  private static String level(Features features) {
    Directive.Feature autodoc = features.byName().get("autodoc");
    return autodoc == null || features.isOn("noautodoc") ? "" : autodoc.value();
  }

  /** From SWIG 4.3 on, a docstring of one line is trimmed too. */
  private String tidy(String written) {
    String text = PythonCode.tidyText(written);
    boolean trims = context.module().dialect().release().isAtLeast(4, 3);
    return trims && !text.contains("\n") ? text.strip() : text;
  }

  private String join(String automatic, String written) {
    String text = tidy(written);
    return automatic.isEmpty() || text.isEmpty() ? automatic + text : automatic + "\n" + text;
  }

  private String translated(@Nullable Doc doc, @Nullable Function function) {
    return doc == null ? "" : new Sphinx(context.module(), function).write(doc);
  }

  /**
   * Python's tools take the margin from the lines after the first, so an empty first line keeps it.
   */
  private static String shown(String text) {
    String bare = text.replaceFirst("^\n+", "");
    return bare.contains("\n") && bare.lines().skip(1).noneMatch(line -> line.matches("\\S.*"))
        ? "\n" + bare
        : bare;
  }

  private String commented(Wrapped wrapped) {
    Map<Location, String> texts = new LinkedHashMap<>();
    for (WrapperPlan plan : wrapped.plans()) {
      Call call = plan.call();
      String text = translated(comments.of(call), call.function());
      if (!text.isBlank()) {
        texts.putIfAbsent(call.declared().location(), text);
      }
    }
    List<String> overloads = List.copyOf(texts.values());
    return overloads.size() == 1
        ? shown(overloads.get(0))
        : IntStream.range(0, overloads.size())
            .mapToObj(at -> "*Overload " + (at + 1) + ":*\n" + overloads.get(at))
            .collect(Collectors.joining("\n\n|\n\n"));
  }

  private String commented(Declared declared) {
    return declared.features().isOn("docstring")
        ? ""
        : shown(translated(comments.of(declared), null));
  }

  String of(ClassModel type) {
    String comment = commented(type.declared());
    if (!comment.isEmpty()) {
      return comment;
    }
    Features features = type.declared().features();
    String level = level(features);
    if (features.isOn("docstring") || !LEVELS.contains(level)) {
      return features.isOn("docstring") ? tidy(features.code("docstring")) : level;
    }
    String name = type.type().name().toString();
    return context.module().dialect().cplusplus()
        ? "Proxy of C++ " + name + " class."
        : "Proxy of C " + name + " struct.";
  }

  String of(Variable variable) {
    String comment = commented(variable.declared());
    if (!comment.isEmpty()) {
      return comment;
    }
    Features features = variable.declared().features();
    String level = level(features);
    String automatic = level;
    if (LEVELS.contains(level)) {
      automatic =
          variable.declared().targetName()
              + (showsTypes(level) ? " : " + typeName(variable.type()) : "");
    }
    return join(automatic, features.code("docstring"));
  }

  /** The documentation of a function under one of its names. */
  String of(Wrapped wrapped, String name) {
    String comment = wrapped.feature("docstring") == null ? commented(wrapped) : "";
    return comment.isEmpty() ? ofFlat(wrapped, name) : comment;
  }

  /** The same for a member's flat function, which does not repeat the comment. */
  String ofFlat(Wrapped wrapped, String name) {
    Set<String> parts = new LinkedHashSet<>();
    for (WrapperPlan plan : wrapped.plans()) {
      String level = level(plan.call().features());
      Function function = plan.call().function();
      if (!level.isEmpty()
          && (function == null || !function.isShortened() || wrapped.plans().size() == 1)) {
        parts.add(LEVELS.contains(level) ? automatic(plan, name, level) : level);
      }
    }
    Directive.Feature written = wrapped.feature("docstring");
    return join(
        String.join("\n", parts), written == null ? "" : PythonCode.withoutBraces(written.value()));
  }

  private static boolean showsTypes(String level) {
    return level.equals("1") || level.equals("3");
  }

  private String automatic(WrapperPlan plan, String name, String level) {
    Call call = plan.call();
    StringJoiner parameters = new StringJoiner(", ", name + "(", ")");
    StringJoiner details =
        new StringJoiner("\n", "\n\nParameters\n----------\n", "").setEmptyValue("");
    if (call.owner() != null && (call.hasSelf() || name.equals("__init__"))) {
      parameters.add(
          (showsTypes(level) ? call.owner().declared().targetName() + " " : "") + "self");
    }
    List<Parameter> declared =
        call.function() == null ? List.of() : call.function().type().parameters();
    for (Signature.Argument argument : Signature.of(plan, context.typemaps()).arguments()) {
      Typemaps.Site site = new Typemaps.Site(call.declared(), Map.of(), new Locals());
      Expansion doc =
          context
              .typemaps()
              .search(argument.input().operands(), call.declared())
              .expand("doc", site);
      String shown =
          Objects.requireNonNullElse(doc == null ? null : doc.option("name"), argument.name());
      String type =
          Objects.requireNonNullElse(
              doc == null ? null : doc.option("type"), typeName(argument.type()));
      int index = argument.input().first() - (call.hasSelf() ? 1 : 0);
      String value = index < declared.size() ? defaultText(declared.get(index)) : "";
      parameters.add(
          (showsTypes(level) ? type + " " : "") + shown + (value.isEmpty() ? "" : "=" + value));
      details.add(
          doc != null && !doc.code().isBlank()
              ? doc.code()
              : shown
                  + ": "
                  + (Typedefs.isEnum(argument.type()) ? "enum " : "")
                  + argument.type().key());
    }
    String result = Typedefs.isVoid(call.result()) ? "" : " -> " + typeName(call.result());
    return parameters + result + (level.equals("2") || level.equals("3") ? details.toString() : "");
  }

  private static String defaultText(Parameter parameter) {
    String literal = parameter.hasDefault() ? Signature.literal(parameter) : "";
    String written = parameter.defaultValue().toString();
    // A cast says more than its value does.
    return literal == null || written.indexOf('(') > 0 ? written : literal;
  }

  String typeName(Type type) {
    ClassModel known = context.module().classOf(Types.base(Typedefs.canonical(type)));
    return known == null || known.isUnnamed() ? type.spelling() : known.declared().targetName();
  }
}
