package dev.quaff.lang.go;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.Generation;
import dev.quaff.spi.flat.FlatDirectors;
import dev.quaff.spi.flat.FlatFile;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.plan.FunctionCalls;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks the module in order, and puts the Go file and the C file together. */
public final class PackageWriter {
  private static final String WRAPPER = "go_wrapper";
  private static final String IMPORTS = "go_imports";
  private static final List<String> SECTIONS =
      List.of(
          "go_begin",
          "cgo_comment_typedefs",
          "cgo_comment",
          "go_runtime",
          "go_header",
          "go_director");

  /**
   * The Go file, for the template. A director or the user may export what needs the types of the
   * cgo comment.
   */
  public record View(
      String name,
      Map<String, String> sections,
      List<String> preamble,
      List<String> imports,
      String runtime,
      List<String> declarations,
      boolean exportsNeedComment,
      boolean beginsWithCode) {}

  /** The support code in Go and in C, for the templates. */
  public record Support(
      String panic, String free, String spent, String release, boolean hasDirectors) {}

  private final Context context;
  private final Generation generation;
  private final FlatFile file;
  private final FlatDirectors flatDirectors;
  private final FunctionCalls calls;
  private final Values values;
  private final Classes classes;
  private final Directors directors;

  PackageWriter(Context context) {
    this.context = context;
    this.generation = context.generation;
    this.file = new FlatFile(generation);
    this.flatDirectors = new FlatDirectors(generation, context.functions);
    this.calls = new FunctionCalls(context.typemaps, FunctionCalls.Subclasses.KNOWN_TO_PROXY);
    this.values = new Values(context);
    this.classes = new Classes(context, calls);
    this.directors = new Directors(context, calls, flatDirectors);
    SECTIONS.forEach(context.typemaps.sections()::define);
    List.of(WRAPPER, IMPORTS).forEach(context.typemaps.sections()::define);
  }

  void write() {
    if (!CodeText.isIdentifier(context.packageName())) {
      throw new FatalError(
          Location.NONE,
          "'"
              + context.packageName()
              + "' cannot name a Go package; -package can give another name");
    }
    wrap(generation.module().items(), new Members(context, calls, null), null);
    context.add("simple_types", context.simpleTypes.finish());
    context.add("assertions", context.assertions.helpers());
    Support support =
        new Support(
            context.symbol("SwigPanic"),
            context.declare("SwigFree", "void", List.of("uintptr_t")).substring("C.".length()),
            context
                .declare("SwigSpent", "void *", List.of("uintptr_t *", "uintptr_t *"))
                .substring("C.".length()),
            context.symbol("SwigRelease"),
            file.hasDirectors());
    context.functions.emit(generation.renderer().render("support_natives", support));

    Sections sections = context.typemaps.sections();
    context.addVerbatim(sections.text(WRAPPER));
    context.imports.add(sections.text(IMPORTS));
    Map<String, String> texts = new HashMap<>();
    SECTIONS.forEach(section -> texts.put(section, sections.text(section).strip()));
    String code = String.join("\n", context.declarations()) + String.join("\n", texts.values());
    List<String> imports = context.imports.neededBy(code);
    View view =
        new View(
            context.packageName(),
            texts,
            context.preamble,
            imports,
            generation.renderer().render("support", support).strip(),
            context.declarations(),
            code.contains("//export "),
            hasCode(sections.text("go_begin")));
    generation
        .files()
        .add(
            generation
                .paths()
                .folder()
                .resolve(Imports.lastPart(generation.module().name()) + ".go"),
            generation.renderer().render("file", view));
    file.write("SWIGGO", flatDirectors, text -> text);
  }

  /** Comments, such as build constraints, go before the package clause. Imports must follow it. */
  private static boolean hasCode(String text) {
    Set<String> words = new HashSet<>();
    CodeText.collectIdentifiers(text, words);
    return !words.isEmpty();
  }

  /** The owner is the class that the items are in, or null. */
  private void wrap(List<Item> items, Members members, @Nullable ClassModel owner) {
    String prefix = owner == null ? "" : Objects.requireNonNull(context.names.of(owner));
    for (Item item : items) {
      if (item instanceof OverloadSet set) {
        members.add(set);
      } else if (item instanceof Variable variable) {
        members.add(variable);
      } else if (item instanceof Constant constant) {
        GoFunction value = values.constant(constant, prefix);
        if (value != null && owner != null && Forwarded.isForwarded(constant, owner)) {
          String getter = "Get" + Names.exported(constant.declared().targetName());
          members.addGetter(getter, value.result(), value.name());
        }
      } else if (item instanceof EnumModel enumeration) {
        values.enumeration(enumeration, prefix);
      } else if (item instanceof ClassModel type) {
        wrap(type);
      } else if (item instanceof Item.Instruction instruction) {
        follow(instruction.directive());
      }
    }
  }

  private void wrap(ClassModel type) {
    String name = context.names.of(type);
    if (name == null || !type.isWrappedHere()) {
      type.members()
          .forEach(
              member -> {
                if (member instanceof Item.Instruction instruction) {
                  follow(instruction.directive());
                }
              });
      return;
    }
    Members members = new Members(context, calls, type);
    wrap(type.members(), members, type);
    Director director = type.director();
    if (director != null) {
      members.methods.add(directors.write(type, name, director));
    } else if (file.hasDirectors() && type.declared().features().isOn("director")) {
      members.addGetter("DirectorInterface", "interface{}", "nil");
    }
    classes.write(type, name, members);
  }

  private void follow(Directive directive) {
    if (directive instanceof Directive.Native function) {
      generation
          .diagnostics()
          .error(
              function.location(),
              "Go has no %native; a function of your own can go in %insert(go_wrapper)");
    }
    file.follow(directive);
  }
}
