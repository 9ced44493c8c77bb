package dev.quaff.lang.lua;

import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.Generation;
import dev.quaff.spi.doc.DocWriter;
import dev.quaff.spi.doc.Documentation;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the file of LuaLS annotations, which gives editors the module's types and comments. */
public final class Annotations {
  /** The file, for its template. */
  public record View(String module, List<Entry> entries) {}

  /** A statement, with the lines of the comment before it. */
  public record Entry(List<String> comment, String statement) {}

  /** Markdown, with the texts of the parameters and the result set aside. */
  private static final class Markdown extends DocWriter {
    private final Map<String, String> notes = new HashMap<>();

    @Override
    protected void styled(Doc.Kind style, String word) {
      String mark = style == Doc.Kind.BOLD ? "**" : style == Doc.Kind.ITALIC ? "*" : "`";
      text(mark + word + mark);
    }

    @Override
    protected void command(Doc.Command command) {
      if (command.kind() == Doc.Kind.PARAMETER || command.kind() == Doc.Kind.RETURNS) {
        notes.put(
            command.argument(), " # " + captured(command.body()).strip().replaceAll("\\s+", " "));
      } else {
        super.command(command);
      }
    }

    /** A line that started with an at sign would be an annotation. */
    List<String> lines(@Nullable Doc doc) {
      return new ArrayList<>(
          doc == null
              ? List.of()
              : write(doc).strip().replaceAll("(?m)^( *)@", "$1\\\\@").lines().toList());
    }
  }

  private final Generation generation;
  private final Documentation docs;
  private final String module;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> tables = new HashSet<>();

  Annotations(Generation generation) {
    this.generation = generation;
    this.docs = new Documentation(generation, ".");
    this.module = generation.module().name().replace('.', '_');
  }

  void write() {
    add(generation.module().items(), module);
    generation
        .files()
        .add(
            generation.paths().folder().resolve(module + ".d.lua"),
            generation.renderer().render("annotations", new View(module, entries)));
  }

  private void add(List<Item> items, String table) {
    for (Item item : items) {
      if (item instanceof OverloadSet set) {
        set.functions().stream()
            .filter(
                each ->
                    !each.isShortened()
                        && each.kind() != Function.Kind.CONSTRUCTOR
                        && each.kind() != Function.Kind.DESTRUCTOR)
            .forEach(each -> add(each, table));
      } else if (item instanceof Variable variable) {
        addValue(table + ".", variable.declared(), variable.type());
      } else if (item instanceof Constant constant) {
        addValue(table + ".", constant.declared(), constant.type());
      } else if (item instanceof EnumModel enumeration) {
        String prefix =
            table + "." + (enumeration.scoped() ? enumeration.declared().targetName() + "_" : "");
        enumeration.enumerators().forEach(each -> addValue(prefix, each.declared(), Type.INT));
      } else if (item instanceof ClassModel type && type.isWrappedHere()) {
        add(type);
      }
    }
  }

  private void add(ClassModel type) {
    String table = module;
    for (String step : type.name().namespace()) {
      table += "." + step;
      if (tables.add(table)) {
        entries.add(new Entry(List.of(), table + " = {}"));
      }
    }
    List<String> comment = new Markdown().lines(docs.of(type.declared()));
    comment.add(
        "@class "
            + nameOf(type)
            + (type.bases().isEmpty()
                ? ""
                : " : "
                    + type.bases().stream().map(this::nameOf).collect(Collectors.joining(", "))));
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set && set.kind() == Function.Kind.CONSTRUCTOR) {
        set.functions().stream()
            .filter(each -> !each.isShortened())
            .forEach(
                each ->
                    comment.add(
                        "@overload fun("
                            + String.join(", ", parameters(each, ": ", Map.of()))
                            + "): "
                            + nameOf(type)));
      }
    }
    entries.add(new Entry(comment, nameOf(type) + " = {}"));
    add(type.members(), nameOf(type));
  }

  private void add(Function function, String table) {
    Markdown text = new Markdown();
    List<String> comment = text.lines(docs.of(function));
    List<String> parameters = parameters(function, " ", text.notes);
    parameters.forEach(each -> comment.add("@param " + each));
    if (!Typedefs.isVoid(function.type().result())) {
      comment.add("@return " + typeOf(function.type().result()) + text.notes.getOrDefault("", ""));
    }
    String names =
        parameters.stream()
            .map(each -> each.replaceFirst("[? ].*", ""))
            .collect(Collectors.joining(", "));
    entries.add(
        new Entry(
            comment,
            "function "
                + table
                + (function.kind() == Function.Kind.METHOD ? ":" : ".")
                + function.declared().targetName()
                + "("
                + names
                + ") end"));
  }

  private List<String> parameters(Function function, String separator, Map<String, String> notes) {
    List<String> list = new ArrayList<>();
    List<Operand> operands =
        function.parameters().stream()
            .map(each -> new Operand(each.type(), each.name(), ""))
            .toList();
    for (int at = 0; at < operands.size(); ) {
      Parameter parameter = function.parameters().get(at);
      Typemap in =
          generation
              .typemaps()
              .search(operands.subList(at, operands.size()), function.declared())
              .find("in");
      if (in != null && !"0".equals(in.option("numinputs"))) {
        String name =
            parameter
                    .name()
                    .matches("|and|elseif|end|function|in|local|nil|not|or|repeat|then|until")
                ? "arg" + (at + 1)
                : parameter.name();
        list.add(
            name
                + (parameter.hasDefault() ? "?" : "")
                + separator
                + (in.isBuiltIn() ? typeOf(parameter.type()) : "any")
                + notes.getOrDefault(name, ""));
      }
      at += in == null ? 1 : in.width();
    }
    return list;
  }

  private void addValue(String prefix, Declared declared, Type type) {
    List<String> comment = new Markdown().lines(docs.of(declared));
    comment.add("@type " + typeOf(type));
    entries.add(new Entry(comment, prefix + declared.targetName() + " = nil"));
  }

  private String nameOf(ClassModel type) {
    Item.Import origin = type.importedFrom();
    return (origin == null ? module : origin.module())
        + "."
        + type.name().namespace().stream().map(step -> step + ".").collect(Collectors.joining())
        + type.declared().targetName();
  }

  private String typeOf(Type type) {
    Type shape = Types.unqualified(Typedefs.canonical(type));
    Type inner = Types.inner(shape);
    Type target = inner == null ? shape : Types.unqualified(inner);
    boolean isValue = inner == null || (shape instanceof Type.Reference && Typedefs.isConst(inner));
    ClassModel known = generation.module().classOf(target);
    String name = target.key();
    if (name.equals("char") || (isValue && name.matches("std::(basic_|w)?string.*"))) {
      return "string";
    } else if (known != null && !known.isUnnamed()) {
      return nameOf(known) + (shape instanceof Type.Pointer ? "?" : "");
    } else if (!isValue
        || !(target instanceof Type.Builtin
            || Typedefs.isEnum(target)
            || name.endsWith("size_t"))) {
      return "any";
    }
    return name.equals("bool")
        ? "boolean"
        : name.matches("float|(long )?double") ? "number" : "integer";
  }
}
