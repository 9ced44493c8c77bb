package dev.quaff.ir.symbol;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration or directive with its names resolved and its templates instantiated. */
public sealed interface Bound {
  /** How a member came to be in its class. */
  enum Origin {
    DECLARED,
    EXTENSION,
    USING
  }

  /**
   * Where a declaration stands.
   *
   * @param instanceName the name that {@code %template} gave it, or null
   */
  record Place(Scope scope, Access access, Origin origin, @Nullable String instanceName) {
    public Place with(Access other) {
      return new Place(scope, other, origin, instanceName);
    }
  }

  /** One block of a namespace. */
  record Namespace(Location location, Place place, String name, List<Bound> members)
      implements Bound {}

  /** A class definition, or a {@code %template} of one. */
  record ClassBody(Location location, Place place, ClassSymbol symbol, List<Bound> members)
      implements Bound {}

  /** An enumeration's definition. The type is null if it has no name. */
  record Enumeration(
      Place place,
      Declaration.EnumDecl declaration,
      @Nullable Type type,
      List<Symbol.Entity> enumerators)
      implements Bound {}

  /**
   * A function.
   *
   * @param spellings the declaration as directives may spell it: as written, and with template
   *     arguments put in
   * @param source for a using-declaration, the base's function that it names
   */
  record Function(
      Place place,
      Declaration.FunctionDecl declaration,
      List<Declaration.FunctionDecl> spellings,
      @Nullable Function source)
      implements Bound {
    /** The function as it was first declared. */
    public Function original() {
      return source == null ? this : source.original();
    }

    /** Equal for two functions if one would override or hide the other. */
    public String overrideKey() {
      if (declaration.form() == Declaration.Form.DESTRUCTOR) {
        return "~";
      }
      Name name = new Name(false, List.of(declaration.name().last()));
      Type type = Typedefs.settle(declaration.type().withResult(new Type.Named(name)));
      return Typedefs.canonical(type).key();
    }
  }

  /** A variable. For a using-declaration, the source is the base's variable. */
  record Variable(Place place, Declaration.VariableDecl declaration, @Nullable Variable source)
      implements Bound {
    public Variable original() {
      return source == null ? this : source.original();
    }
  }

  /**
   * Members that are added to a class from outside its definition.
   *
   * @param earlier the {@code %extend}, if it came before the class or its {@code %template}
   * @param overrules whether it came before the definition too, so that it replaces a member
   */
  record Addition(
      ClassSymbol target,
      List<Bound> members,
      Directive.@Nullable Extend earlier,
      boolean overrules)
      implements Bound {}

  /** Where a template is defined, since the rules in force there reach its instances. */
  record TemplateDefinition(Name name) implements Bound {}

  /** What an {@code %import} holds. */
  record Import(Directive.Import directive, List<Bound> members) implements Bound {}

  /** A warning that waits until it is known whether {@code %warnfilter} covers {@code name}. */
  record Remark(
      Place place,
      Location location,
      String name,
      Warning warning,
      String message,
      List<Diagnostic.Note> notes)
      implements Bound {
    public Remark(Place place, Location location, String name, Warning warning, String message) {
      this(place, location, name, warning, message, List.of());
    }

    /** The same warning, with a note at the definition that holds. */
    public Remark after(Location earlier) {
      Diagnostic.Note note = new Diagnostic.Note(earlier, "the first one is here");
      return new Remark(place, location, name, warning, message, List.of(note));
    }
  }

  /** Any other directive. */
  record Rule(Place place, Directive directive) implements Bound {}
}
