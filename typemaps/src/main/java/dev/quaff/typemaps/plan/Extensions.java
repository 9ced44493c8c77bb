package dev.quaff.typemaps.plan;

import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.output.Sections;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Emits the free functions behind {@code %extend}, each once, and spells their calls. */
final class Extensions {
  private final Typemaps typemaps;
  private final Set<String> emitted = new HashSet<>();
  private final List<String> headerCode = new ArrayList<>();

  Extensions(Typemaps typemaps) {
    this.typemaps = typemaps;
    collectHeaderCode(typemaps.module().items());
  }

  private void collectHeaderCode(List<Item> items) {
    for (Item item : items) {
      if (item instanceof ClassModel type) {
        collectHeaderCode(type.members());
      } else if (item instanceof Item.Instruction instruction
          && instruction.directive() instanceof Directive.Insert insert
          && insert.section().equals(Sections.HEADER)
          && !insert.location().file().isLibrary()) {
        headerCode.add(insert.code());
      }
    }
  }

  /** The object as the extension takes it, given the wrapper's own pointer. */
  static String self(Callee callee, String object, boolean onlyReads) {
    Type owner = Objects.requireNonNull(callee.extension()).owner();
    return callee.pointee() == null
        ? object
        : "(" + owner.spelling() + " *)quaff::arrow(" + smartPointer(object, onlyReads) + ")";
  }

  /**
   * The smart pointer that {@code object} points to. Its const {@code operator->} is preferred for
   * reading.
   */
  static String smartPointer(String object, boolean onlyReads) {
    return (onlyReads ? "quaff::reading(" : "(*") + object + ")";
  }

  String call(Function function, List<String> passed, Typemaps.Site site) {
    Callee.Extension extension = Objects.requireNonNull(function.callee().extension());
    if (!extension.body().isEmpty() && emitted.add(extension.function())) {
      // Its body sees all the user's header code, unless that code calls it.
      boolean calledEarly =
          headerCode.stream().anyMatch(code -> CodeText.mentions(code, extension.function()));
      typemaps
          .sections()
          .add(
              calledEarly ? Sections.HEADER : Sections.EXTENSIONS,
              definition(function, extension, site));
    }
    return extension.function() + "(" + String.join(", ", passed) + ")";
  }

  private String definition(Function function, Callee.Extension extension, Typemaps.Site site) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")").setEmptyValue("(void)");
    Type self =
        new Type.Pointer(
            function.type().suffix().isConst()
                ? Types.constant(extension.owner())
                : extension.owner());
    boolean isMethod = function.kind() == Function.Kind.METHOD && !function.is(Specifier.STATIC);
    if (isMethod || function.kind() == Function.Kind.DESTRUCTOR) {
      // In the user's code, a macro may drop what seems a use.
      boolean used =
          function.declared().location().file().isLibrary()
              && CodeText.mentions(extension.body(), "self");
      parameters.add(self.declare(used ? "self" : "self QUAFF_UNUSED"));
    }
    boolean cplusplus = typemaps.module().dialect().cplusplus();
    int number = 0;
    for (Parameter parameter : function.type().parameters()) {
      String name =
          parameter.name().isEmpty() && !cplusplus && !parameter.isEllipsis()
              ? "quaff_unnamed" + ++number
              : parameter.name();
      parameters.add(
          parameter.type().declare(name)
              + (parameter.hasDefault() && !function.compact()
                  ? " = " + parameter.defaultValue()
                  : ""));
    }
    Type result =
        function.kind() == Function.Kind.CONSTRUCTOR
            ? new Type.Pointer(extension.owner())
            : function.type().result();
    String body =
        typemaps.substitute(
            extension.body(),
            List.of(),
            site.with("self", "self")
                .with("symname", function.declared().targetName())
                .with("wrapname", ""));
    return "SWIGINTERN " + result.declare(extension.function() + parameters) + " " + body + "\n\n";
  }
}
