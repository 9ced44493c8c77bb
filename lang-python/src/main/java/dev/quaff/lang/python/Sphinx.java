package dev.quaff.lang.python;

import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.doc.DocWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Renders a comment as a docstring in Sphinx's style. */
final class Sphinx extends DocWriter {
  private static final Map<String, String> AROUND =
      Map.of(
          "b", "**", "strong", "**", "em", "**", "i", "*", "var", "*", "code", "``", "span", "'");
  private static final Map<String, String> BEFORE =
      Map.of(
          "blockquote",
          "Quote: ",
          "dd",
          "    ",
          "h1",
          "# ",
          "h2",
          "## ",
          "h3",
          "### ",
          "li",
          "* ",
          "sub",
          " ",
          "sup",
          " ",
          "td",
          "|",
          "hr",
          "-".repeat(68) + "\n");
  private static final Pattern ADDRESS = Pattern.compile("(?i)(?:href|cite)\\s*=\\s*(\"[^\"]*\")");

  private final ModuleModel module;
  private final @Nullable Function function;
  private String address = "";
  private boolean inHeading;

  Sphinx(ModuleModel module, @Nullable Function function) {
    this.module = module;
    this.function = function;
  }

  @Override
  protected void styled(Doc.Kind style, String word) {
    String mark =
        style == Doc.Kind.BOLD
            ? "**"
            : style == Doc.Kind.CODE ? "``" : style == Doc.Kind.FORMULA ? "`" : "*";
    text((style == Doc.Kind.FORMULA ? ":math:" : "") + mark + word + mark);
  }

  @Override
  protected void block(Doc.Command command, String code) {
    if (command.kind() == Doc.Kind.VERBATIM) {
      text(code);
      return;
    }
    startBlock();
    if (code.startsWith(">>>")) {
      text(code);
      return;
    }
    String language =
        command.option().isEmpty() || command.option().equals("cpp")
            ? "c++"
            : command.option().equals("py") ? "python" : command.option();
    text(command.kind() == Doc.Kind.FORMULA_BLOCK ? ".. math::" : ".. code-block:: " + language);
    super.block(command, code);
  }

  @Override
  protected void html(Doc.Html tag) {
    String name = tag.name();
    Matcher link = ADDRESS.matcher(tag.attributes());
    address = link.find() ? " (" + link.group(1) + ")" : address;
    if (AROUND.containsKey(name)) {
      text(AROUND.get(name));
    } else if (tag.closes() && (name.equals("a") || name.equals("blockquote"))) {
      text(address);
      address = "";
    } else if (tag.closes() && name.equals("tr")) {
      endRow();
    } else if (!tag.closes() && name.equals("th")) {
      inHeading = true;
      text("|");
    } else if (!tag.closes() && name.equals("img")) {
      text("Image:" + tag.attributes());
    } else if (!tag.closes() && BEFORE.containsKey(name)) {
      text(BEFORE.get(name));
    } else {
      super.html(tag);
    }
  }

  private void endRow() {
    text("|");
    if (inHeading) {
      String row = out.substring(out.lastIndexOf("\n") + 1);
      int width = row.stripLeading().length();
      text("\n" + " ".repeat(row.length() - width) + "-".repeat(width));
    }
    inHeading = false;
  }

  @Override
  protected void command(Doc.Command command) {
    switch (command.kind()) {
      case PARAMETER -> parameter(command);
      case RETURNS ->
          labelled(
              (function == null ? "" : ":rtype: " + typeName(function.type().result()) + "\n")
                  + ":return: ",
              command);
      case THROWS -> labelled(":raises: " + command.argument() + " ", command);
      // The plural goes on from the remark before it.
      case LABELLED ->
          labelled(command.option().equals("remarks") ? "" : command.argument() + ": ", command);
      default -> super.command(command);
    }
  }

  private void parameter(Doc.Command command) {
    String name = command.argument();
    for (Parameter parameter :
        function == null ? List.<Parameter>of() : function.type().parameters()) {
      if (parameter.name().equals(name)) {
        String direction =
            command.option().isEmpty() ? "" : ", " + command.option().replace(',', '/');
        text(
            ":type "
                + name
                + ": "
                + typeName(parameter.type())
                + direction
                + (parameter.hasDefault() ? ", optional" : "")
                + "\n");
      }
    }
    text(":param " + name + ": " + captured(command.body()).replaceAll("\n(?=.)", "\n    "));
  }

  private String typeName(Type type) {
    Type canonical = Typedefs.canonical(type);
    Type base = Types.unqualified(Types.base(canonical));
    ClassModel known = module.classOf(base);
    String key = base.key();
    if (known != null && !known.isUnnamed()) {
      return ":py:class:`" + known.declared().targetName() + "`";
    } else if (key.equals("char") || key.matches("std::(basic_|w)?string.*")) {
      return "string";
    } else if (key.equals("bool")) {
      return "boolean";
    } else if (key.matches("float|(long )?double")) {
      return "float";
    }
    return (base instanceof Type.Builtin && !key.equals("void")) || Typedefs.isEnum(base)
        ? "int"
        : key;
  }
}
