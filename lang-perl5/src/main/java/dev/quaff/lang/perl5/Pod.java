package dev.quaff.lang.perl5;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.spi.Generation;
import dev.quaff.spi.doc.Documentation;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the module's manual page: what can be called, with the text of its Doxygen comments. */
public final class Pod {
  /** The page, for its template. */
  public record View(String module, List<Part> parts) {}

  /** The module's own members, or a class. */
  public record Part(String title, String text, List<Entry> entries) {}

  /** A member, as a caller writes it. */
  public record Entry(String title, String text) {}

  private final Generation generation;
  private final Packages packages;
  private final Documentation docs;
  private final List<Part> parts = new ArrayList<>();

  Pod(Generation generation, Packages packages) {
    this.generation = generation;
    this.packages = packages;
    this.docs = new Documentation(generation, "::");
  }

  String render() {
    add(new Part("FUNCTIONS AND VARIABLES", "", new ArrayList<>()), null);
    return generation.renderer().render("pod", new View(packages.module(), parts));
  }

  private void add(Part part, @Nullable ClassModel owner) {
    parts.add(part);
    for (Item item : owner == null ? generation.module().items() : owner.members()) {
      if (item instanceof ClassModel type && type.isWrappedHere()) {
        add(new Part(packages.of(type), text(type.declared()), new ArrayList<>()), type);
      } else if (item instanceof OverloadSet set && set.kind() != Function.Kind.DESTRUCTOR) {
        set.functions().stream()
            .filter(function -> !function.isShortened())
            .forEach(
                function -> add(part, call(function, owner), PodWriter.text(docs.of(function))));
      } else if (item instanceof Variable variable) {
        add(part, place(variable, owner), text(variable.declared()));
      } else if (item instanceof Constant constant) {
        add(part, constant, "", owner);
      } else if (item instanceof EnumModel enumeration) {
        String prefix = enumeration.scoped() ? enumeration.declared().targetName() + "_" : "";
        if (!text(enumeration.declared()).isEmpty()) {
          add(part, "enum " + enumeration.declared().targetName(), text(enumeration.declared()));
        }
        enumeration.enumerators().forEach(enumerator -> add(part, enumerator, prefix, owner));
      }
    }
  }

  private void add(Part part, Constant constant, String prefix, @Nullable ClassModel owner) {
    String name = prefix + constant.declared().targetName();
    String sigil = Members.isSub(generation, name, owner) ? "" : "$";
    add(part, sigil + qualified(name, owner), text(constant.declared()));
  }

  private static void add(Part part, String title, String text) {
    part.entries().add(new Entry(PodWriter.escape(title).replace("-E<gt>", "->"), text));
  }

  private String text(Declared declared) {
    return PodWriter.text(docs.of(declared));
  }

  private String qualified(String name, @Nullable ClassModel owner) {
    if (owner == null) {
      return packages.top() + "::" + name;
    }
    return packages.proxies()
        ? packages.of(owner) + "::" + name
        : packages.flat(owner.name().flat() + "_" + name);
  }

  private String place(Variable variable, @Nullable ClassModel owner) {
    String name = variable.declared().targetName();
    if (variable.kind() != Variable.Kind.FIELD) {
      return "$" + qualified(name, owner);
    }
    return packages.proxies()
        ? "$object->{" + name + "}"
        : qualified(name + "_get($object)", owner);
  }

  private String call(Function function, @Nullable ClassModel owner) {
    String name = function.declared().targetName();
    List<String> arguments = arguments(function);
    String callee = qualified(name, owner);
    if (function.kind() == Function.Kind.CONSTRUCTOR && owner != null) {
      String method = name.equals(owner.declared().targetName()) ? "new" : "new_" + name;
      callee =
          packages.proxies() ? packages.of(owner) + "->" + method : packages.flat("new_" + name);
    } else if (function.kind() == Function.Kind.METHOD && packages.proxies()) {
      callee = "$object->" + name;
    } else if (function.kind() == Function.Kind.METHOD) {
      arguments.add(0, "$object");
    }
    return callee + "(" + String.join(", ", arguments) + ")";
  }

  /** Leaves out the parameters for which a typemap takes no argument. */
  private List<String> arguments(Function function) {
    List<Operand> operands =
        function.parameters().stream()
            .map(parameter -> new Operand(parameter.type(), parameter.name(), ""))
            .toList();
    List<String> arguments = new ArrayList<>();
    for (int at = 0; at < operands.size(); ) {
      Typemap in =
          generation
              .typemaps()
              .search(operands.subList(at, operands.size()), function.declared())
              .find("in");
      if (in != null && !"0".equals(in.option("numinputs"))) {
        String name = operands.get(at).name();
        String argument = "$" + (name.isEmpty() ? "arg" + (at + 1) : name);
        arguments.add(function.parameters().get(at).hasDefault() ? "[" + argument + "]" : argument);
      }
      at += in == null ? 1 : in.width();
    }
    return arguments;
  }
}
