package dev.quaff.ir.syntax;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Term;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A C or C++ declaration. One with several declarators is lowered to one node for each. */
public sealed interface Declaration extends Node {
  /** A namespace definition. The name is empty for an unnamed one. */
  record Namespace(Location location, String name, boolean inline, List<Node> members)
      implements Declaration {}

  /** {@code namespace name = target;}. */
  record NamespaceAlias(Location location, String name, Name target) implements Declaration {}

  /** {@code using namespace target;}. */
  record UsingNamespace(Location location, Name target) implements Declaration {}

  /** {@code using target;}. */
  record Using(Location location, Name target) implements Declaration {
    private static final String ALL_ENUMERATORS = "*";
    private static final String PACK = "...";

    /** {@code using enum type;}. The target's qualifier is the enumeration. */
    public static Using enumeratorsOf(Location location, Name type) {
      return new Using(location, type.plus(new Name.Segment(ALL_ENUMERATORS)));
    }

    /** {@code using pattern...;}. The target's qualifier is the pattern. */
    public static Using expansionOf(Location location, Name pattern) {
      return new Using(location, pattern.plus(new Name.Segment(PACK)));
    }

    public boolean namesEnumerators() {
      return target.simple().equals(ALL_ENUMERATORS);
    }

    public boolean isExpansion() {
      return target.simple().equals(PACK);
    }
  }

  /** A typedef or an alias declaration. */
  record Typedef(Location location, String name, Type type) implements Declaration {}

  /**
   * A declaration that cannot be wrapped. It is marked, so that {@code %warnfilter} can name it.
   */
  record Skipped(Location location, String name, Warning warning, String message)
      implements Declaration {}

  /** The subject of a template that defines a concept. */
  record Concept(Location location, String name, Term definition) implements Declaration {}

  /** {@code public:} and its siblings. */
  record AccessLabel(Location location, Access access) implements Declaration {}

  /** How a class or an enumeration came by its name. */
  sealed interface Naming {
    /** By its tag. {@code typedefName} is empty, or the name that the same declaration gives it. */
    record Tagged(String typedefName) implements Naming {}

    /** It has no tag, and its name is that of a typedef. */
    record ByTypedef() implements Naming {}

    /**
     * It is known only as the type of a declarator, such as {@code x} in {@code struct {} *x}.
     *
     * @param indirections the pointers and arrays between the declarator and the type
     */
    record ByDeclarator(String declarator, int indirections, boolean isTypedef) implements Naming {}

    /** Nothing names it, so its members belong to the scope around it. */
    record Anonymous() implements Naming {}
  }

  /** One entry of a base clause. The access is null if none was written. */
  record Base(Location location, Type type, @Nullable Access access, boolean isVirtual) {}

  /**
   * A class, struct or union.
   *
   * @param members null in a forward declaration
   * @param friends the last identifier in the name of each class that it befriends
   */
  record ClassDecl(
      Location location,
      Tag tag,
      Name name,
      Naming naming,
      List<Base> bases,
      boolean isFinal,
      @Nullable List<Node> members,
      List<String> friends)
      implements Declaration {
    /** One that has no friends. */
    public ClassDecl(
        Location location,
        Tag tag,
        Name name,
        Naming naming,
        List<Base> bases,
        boolean isFinal,
        @Nullable List<Node> members) {
      this(location, tag, name, naming, bases, isFinal, members, List.of());
    }
  }

  /** One name in an enumeration. */
  record Enumerator(Location location, String name, Expression value) {}

  /** An enumeration. The enumerators are null in a forward declaration. */
  record EnumDecl(
      Location location,
      Name name,
      Naming naming,
      boolean scoped,
      @Nullable Type underlying,
      @Nullable List<Enumerator> enumerators)
      implements Declaration {}

  /** The kinds of function that are declared differently. */
  enum Form {
    ORDINARY,
    CONSTRUCTOR,
    DESTRUCTOR
  }

  /** A function. The body is kept only inside {@code %extend}, and is otherwise empty. */
  record FunctionDecl(
      Location location,
      Name name,
      Form form,
      Type.Callable type,
      Set<Specifier> specifiers,
      String body)
      implements Declaration {
    public boolean is(Specifier specifier) {
      return specifiers.contains(specifier);
    }

    public List<Parameter> parameters() {
      return type.parameters();
    }

    public FunctionDecl at(Location other) {
      return new FunctionDecl(other, name, form, type, specifiers, body);
    }

    public FunctionDecl with(Name otherName, Type.Callable otherType) {
      return new FunctionDecl(location, otherName, form, otherType, specifiers, body);
    }
  }

  /** A variable or a data member. */
  record VariableDecl(
      Location location, Name name, Type type, Set<Specifier> specifiers, Expression initializer)
      implements Declaration {
    public boolean is(Specifier specifier) {
      return specifiers.contains(specifier);
    }
  }

  /** A template's parameter. The value type is null unless it is a non-type parameter. */
  record TemplateParameter(
      String name, @Nullable Type valueType, boolean isPack, @Nullable Type defaultArgument) {
    private static final String INVENTED = "quaff_auto";

    /** The parameter that stands for a function's {@code number}th {@code auto} ([dcl.fct]). */
    public static TemplateParameter invented(int number, boolean isPack) {
      return new TemplateParameter(INVENTED + number, null, isPack, null);
    }

    public boolean isInvented() {
      return name.startsWith(INVENTED);
    }
  }

  /** A template or a specialisation of one. */
  record Template(
      Location location,
      List<TemplateParameter> parameters,
      @Nullable Term constraint,
      Declaration subject)
      implements Declaration {}
}
