package dev.quaff.frontend.doxygen;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.doc.Docs;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The documentation under {@code -doxygen}. A comment is parsed when a language first asks for it.
 */
public final class Comments implements Docs {
  private final ModuleModel module;
  private final Diagnostics diagnostics;
  private final Map<SourceFile, Attachment> files = new HashMap<>();

  public Comments(ModuleModel module, Diagnostics diagnostics) {
    this.module = module;
    this.diagnostics = diagnostics;
  }

  @Override
  public @Nullable Doc of(Declared declared, List<Parameter> parameters) {
    Location at = placeOf(declared);
    if (!at.isKnown() || at.file().isLibrary()) {
      return null;
    }
    Attachment.Found found =
        files
            .computeIfAbsent(at.file(), Attachment::new)
            .find(
                at,
                declared.name().simple(),
                parameters.stream().map(Parameter::name).collect(Collectors.toSet()));
    StringBuilder text =
        new StringBuilder(
            found.own().stream()
                .map(part -> dedented(part.text()))
                .collect(Collectors.joining("\n")));
    String gap = text.isEmpty() ? "" : "\n\n";
    for (Map.Entry<String, Outline.Part> each : found.parameters().entrySet()) {
      text.append(gap)
          .append("@param ")
          .append(each.getKey())
          .append(' ')
          .append(dedented(each.getValue().text()).strip());
      gap = "\n";
    }
    if (text.toString().isBlank()) {
      return null;
    } else if (declared.features().isOn("doxygen:notranslate")) {
      return new Doc(List.of(new Doc.Text(text.toString())), false);
    }
    int firstLine = found.own().isEmpty() ? at.line() : found.own().get(0).line();
    CommentParser.Complaints complaints =
        (warning, line, message) ->
            diagnostics.warn(
                warning.number(),
                new Location(at.file(), firstLine + line, 1, null),
                declared.silenced(),
                message);
    return new Doc(
        new CommentParser(text.toString(), declared.features(), complaints).parse(), true);
  }

  /**
   * An instance of a class template has the template's comment, and an {@code %attribute} that of
   * its getter.
   */
  private Location placeOf(Declared declared) {
    ClassModel instance =
        declared.name().isEmpty() || declared.name().last().arguments() == null
            ? null
            : module.classOf(module.lookup().resolve(new Type.Named(declared.name())));
    if (instance != null && instance.declared().location().equals(declared.location())) {
      return instance.symbol().declaration().location();
    }
    String source = declared.features().text("doxygen:from");
    ClassModel owner =
        source.isEmpty()
            ? null
            : module.classOf(module.lookup().resolve(new Type.Named(declared.name().qualifier())));
    return owner == null
        ? declared.location()
        : owner.symbol().functions().stream()
            .map(Bound.Function::declaration)
            .filter(function -> function.name().simple().equals(source))
            .map(Declaration.FunctionDecl::location)
            .findFirst()
            .orElse(declared.location());
  }

  /**
   * The first line follows the comment's marker, so it says nothing of the margin. Nor does a tag
   * alone.
   */
  private static String dedented(String comment) {
    List<String> lines =
        List.of(comment.replaceFirst("\n\\s*$", "").replace("\t", "    ").split("\n", -1));
    int margin =
        lines.stream()
            .skip(1)
            .filter(line -> !line.isBlank() && !line.matches("</\\w+>\\s*"))
            .mapToInt(Comments::indentOf)
            .min()
            .orElse(0);
    StringBuilder text = new StringBuilder(lines.get(0).stripLeading());
    lines.stream()
        .skip(1)
        .forEach(
            line -> text.append('\n').append(line.substring(Math.min(margin, indentOf(line)))));
    return text.toString();
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }
}
