package dev.quaff.ir.customize;

import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Languages have operators only as methods. So a free operator becomes a member of its operand's
 * class, and {@code <=>} becomes the comparisons, if the language's rules give those members names.
 */
final class OperatorDrafter {
  private static final String OPERATOR = "operator ";
  private static final Type BOOL = new Type.Builtin("bool");

  /** They were not asked for, so they give way to any other overload without a word. */
  private static final String QUIET = ",302,322,509,512,516";

  private final FunctionDrafter functions;
  private final Map<ClassSymbol, Site> classes;
  private int count;

  /** {@code classes} has the site of the members of each class so far. */
  OperatorDrafter(FunctionDrafter functions, Map<ClassSymbol, Site> classes) {
    this.functions = functions;
    this.classes = classes;
  }

  /**
   * Drafts the members for a function that has no usable name itself, and tells whether there are
   * any.
   */
  boolean draft(Function function, @Nullable ClassSymbol owner) {
    String name = function.declared().targetName();
    boolean free = function.kind() == Function.Kind.FREE;
    List<Parameter> parameters = function.parameters();
    if (!name.startsWith(OPERATOR)
        || function.is(Specifier.DELETED)
        || function.declared().access() != Access.PUBLIC
        || parameters.isEmpty()) {
      return false;
    }
    String symbol = name.substring(OPERATOR.length());
    Type last = parameters.get(parameters.size() - 1).type();
    ClassSymbol first = free ? operand(parameters.get(0).type()) : owner;
    if (symbol.equals("<=>") && first != null) {
      boolean any = false;
      for (String test :
          List.of("<", "<=", ">", ">=", function.is(Specifier.DEFAULTED) ? "==" : "<=>")) {
        boolean isConst =
            free ? isReadOnly(parameters.get(0).type()) : function.type().suffix().isConst();
        any |=
            !test.equals("<=>")
                && add(
                    function,
                    first,
                    test,
                    isConst,
                    List.of(last),
                    BOOL,
                    "*$self " + test + " other",
                    false);
      }
      return any;
    } else if (!free
        || parameters.size() > 2
        || Types.parts(function.type().result()).contains(Type.AUTO)) {
      return false;
    }
    String callee = function.callee().name();
    Type result = function.type().result();
    if (first != null) {
      boolean binary = parameters.size() == 2;
      String call = callee + (binary ? "(*$self, " + passed(last) + ")" : "(*$self)");
      return add(
          function,
          first,
          symbol,
          isReadOnly(parameters.get(0).type()),
          binary ? List.of(last) : List.of(),
          result,
          call,
          false);
    }
    ClassSymbol second = operand(last);
    Type other = parameters.get(0).type();
    // With a stream on the left, it prints.
    return second != null
        && !(Typedefs.shape(other) instanceof Type.Reference && !isReadOnly(other))
        && add(
            function,
            second,
            symbol,
            isReadOnly(last),
            List.of(other),
            result,
            callee + "(" + passed(other) + ", *$self)",
            true);
  }

  private static String passed(Type type) {
    return Typedefs.shape(type) instanceof Type.Reference reference && !reference.rvalue()
        ? "other"
        : "std::move(other)";
  }

  private static boolean isReadOnly(Type type) {
    return !(Typedefs.shape(type) instanceof Type.Reference reference)
        || Typedefs.isConst(reference.target());
  }

  /** The class of an operand, if this module wraps it. */
  private @Nullable ClassSymbol operand(Type type) {
    Type value =
        Typedefs.shape(type) instanceof Type.Reference reference && !reference.rvalue()
            ? reference.target()
            : type;
    ClassSymbol symbol = ClassSymbol.of(value);
    Site site = classes.get(symbol);
    return site != null && site.wrapped() ? symbol : null;
  }

  /**
   * {@code reflected} is for an object that is the right operand; a feature of that name has its
   * method's.
   */
  private boolean add(
      Function source,
      ClassSymbol owner,
      String symbol,
      boolean isConst,
      List<Type> operands,
      Type result,
      String code,
      boolean reflected) {
    Site site = classes.get(owner);
    if (site == null) {
      return false;
    }
    Declaration.FunctionDecl declaration =
        new Declaration.FunctionDecl(
            source.declared().location(),
            Name.of(OPERATOR + symbol),
            Declaration.Form.ORDINARY,
            new Type.Callable(
                result,
                operands.stream().map(type -> new Parameter(type, "other")).toList(),
                new FunctionSuffix(isConst, false, "", false, null, false, null)),
            Set.of(Specifier.IMPLICIT),
            "{ return " + code + "; }");
    Bound.Place place = new Bound.Place(owner.scope(), Access.PUBLIC, Bound.Origin.EXTENSION, null);
    Site collected = Site.unwrapped(site.silenced() + QUIET, null);
    functions.draft(new Bound.Function(place, declaration, List.of(declaration), null), collected);
    Function member = ((Draft.Callable) collected.output().get(0)).function();
    Declared declared = member.declared();
    if (declared.isIgnored()) {
      return false;
    }
    declared = reflected ? declared.named(declared.features().text("reflected")) : declared;
    if (!CodeText.isIdentifier(declared.targetName())) {
      return false;
    }
    Callee.Extension extension =
        new Callee.Extension(
            Typedefs.settle(owner.type()), "quaff_operator_" + ++count, declaration.body());
    Function named = member.with(declared, new Callee(member.callee().name(), extension, null));
    site.output().add(new Draft.Callable(named, Bound.Origin.EXTENSION, false));
    return true;
  }
}
