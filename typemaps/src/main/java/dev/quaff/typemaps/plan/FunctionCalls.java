package dev.quaff.typemaps.plan;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Says how each kind of function is called from C or C++. */
public final class FunctionCalls {

  private final ModuleModel module;
  private final Extensions extensions;
  private final Subclasses subclasses;
  private final Set<ClassSymbol> overridable = new HashSet<>();

  /** Who knows that an object belongs to a subclass in the target language. */
  public enum Subclasses {
    /** The wrapper asks the language's runtime, through {@code QUAFF_IS_UPCALL} and its kin. */
    KNOWN_TO_WRAPPER,
    /** Only the proxy does. It always gets a director, and chooses the {@link #upcall} itself. */
    KNOWN_TO_PROXY
  }

  /** How a method is reached: the object as which class, and whether without virtual dispatch. */
  private record Route(List<ClassModel> bases, boolean upcall) {}

  public FunctionCalls(Typemaps typemaps, Subclasses subclasses) {
    this.subclasses = subclasses;

    this.module = typemaps.module();
    this.extensions = new Extensions(typemaps);
    for (ClassModel type : module.classes().values()) {
      if (type.director() != null) {
        overridable.addAll(type.symbol().lineage());
      }
    }
  }

  /** The call of a function that is a member of {@code owner}, or of no class. */
  public Call of(Function function, @Nullable ClassModel owner) {
    return of(function, owner, new Route(List.of(), false));
  }

  /** The call of a method that {@code owner} inherits along a chain of bases. */
  public Call inherited(Function function, ClassModel owner, List<ClassModel> bases) {
    return of(function, owner, new Route(bases, false));
  }

  /** The call by which an overrider reaches the method that it overrides; null if none can. */
  public @Nullable Call upcall(Function function, ClassModel owner, List<ClassModel> bases) {
    boolean direct =
        function.kind() == Function.Kind.METHOD
            && !function.isExtension()
            && function.callee().pointee() == null
            && function.declared().access() == Access.PUBLIC;
    return direct && isOverridable(function, owner)
        ? of(function, owner, new Route(bases, true))
        : null;
  }

  /** The call that deletes the smart pointer by which a class without a destructor is held. */
  public static Call release(ClassModel owner) {
    return new Call(
        Call.Role.DESTRUCTOR,
        owner.declared(),
        "delete_" + owner.name().flat(),
        List.of(new Parameter(new Type.Pointer(owner.type()), "self")),
        true,
        Type.VOID,
        null,
        owner,
        (arguments, store) -> released(arguments));
  }

  private static String released(Call.Arguments arguments) {
    return "(void)" + arguments.held().get(0).variable() + ";\nQUAFF_RELEASE_SMART_POINTER;";
  }

  private boolean isOverridable(Function function, ClassModel owner) {
    return overridable.contains(owner.symbol()) && isVirtual(function, owner);
  }

  private Call of(Function function, @Nullable ClassModel owner, Route route) {
    Call call = plain(function, owner, route);
    if (!function.isShortened() || function.features().parameters("varargs") == null) {
      return call;
    }
    // The compiler knows nothing of the default values that %varargs gives.
    List<Parameter> all = function.type().parameters();
    List<String> defaults =
        all.subList(function.arity(), all.size()).stream()
            .filter(Parameter::hasDefault)
            .map(
                parameter ->
                    "(" + parameter.type().spelling() + ")(" + parameter.defaultValue() + ")")
            .toList();
    return call.doing(
        (arguments, store) -> call.action().write(arguments.followedBy(defaults), store));
  }

  private Call plain(Function function, @Nullable ClassModel owner, Route route) {
    String name = function.declared().targetName();
    List<Parameter> parameters = new ArrayList<>(function.parameters());
    if (!function.compact()) {
      parameters.replaceAll(parameter -> new Parameter(parameter.type(), parameter.name()));
    }
    Type result = function.type().result();
    if (owner == null || function.kind() == Function.Kind.FREE) {
      return new Call(
          Call.Role.FUNCTION,
          function.declared(),
          name,
          parameters,
          false,
          result,
          function,
          null,
          (arguments, store) ->
              store.apply(function.callee().name() + "(" + arguments.list(0) + ")"));
    }
    String className = owner.name().flat();
    if (function.kind() == Function.Kind.CONSTRUCTOR) {
      return new Call(
          Call.Role.CONSTRUCTOR,
          function.declared(),
          "new_" + new TypeName(owner.name().namespace(), owner.name().outer(), name).flat(),
          parameters,
          false,
          new Type.Pointer(owner.type()),
          function,
          owner,
          (arguments, store) -> construct(function, owner, arguments, store));
    }
    boolean hasSelf = function.kind() != Function.Kind.STATIC_METHOD;
    if (hasSelf) {
      boolean constant = function.type().suffix().isConst() && function.callee().pointee() == null;
      parameters.add(
          0,
          new Parameter(
              new Type.Pointer(constant ? Types.constant(owner.type()) : owner.type()), "self"));
    }
    if (function.kind() == Function.Kind.DESTRUCTOR) {
      return new Call(
          Call.Role.DESTRUCTOR,
          function.declared(),
          "delete_" + className,
          parameters,
          true,
          Type.VOID,
          function,
          owner,
          (arguments, store) -> destroy(function, owner, arguments));
    }
    return new Call(
        Call.Role.FUNCTION,
        function.declared(),
        className + "_" + name,
        parameters,
        hasSelf,
        result,
        function,
        owner,
        (arguments, store) -> invoke(function, owner, route, arguments, store));
  }

  private String construct(
      Function function, ClassModel owner, Call.Arguments arguments, UnaryOperator<String> store) {
    String type = owner.type().spelling();
    if (function.isExtension()) {
      return store.apply(extensions.call(function, arguments.passed(), arguments.site()));
    } else if (!module.dialect().cplusplus()) {
      return store.apply("calloc(1, sizeof(" + type + "))");
    }
    if (function.type().suffix().constraint() != null) {
      return ifSatisfied(function, owner, "new QuaffOwner(" + arguments.list(0) + ")", store);
    }
    // The interface may not show the members that make an implicit constructor unusable.
    boolean isCompilers = function.is(Specifier.IMPLICIT) || function.is(Specifier.DEFAULTED);
    String plain =
        isCompilers && function.arity() == 0
            ? store.apply("quaff::create< " + type + " >()")
            : store.apply("new " + type + "(" + arguments.list(0) + ")");
    if (owner.director() == null) {
      return plain;
    } else if (subclasses == Subclasses.KNOWN_TO_PROXY) {
      return store.apply("new " + DirectorNames.of(owner) + "(" + arguments.list(0) + ")");
    }
    if (owner.isAbstract() || function.declared().access() != Access.PUBLIC) {
      plain = "QUAFF_NEEDS_SUBCLASS(" + Literals.quote(owner.declared().targetName()) + ");";
    }
    String director =
        "new "
            + DirectorNames.of(owner)
            + "(QUAFF_DIRECTOR_SELF"
            + (arguments.passed().isEmpty() ? "" : ", ")
            + arguments.list(0)
            + ")";
    return choose("QUAFF_IS_SUBCLASSED", store.apply(director), plain);
  }

  private String destroy(Function function, ClassModel owner, Call.Arguments arguments) {
    String self = arguments.held().get(0).variable();
    String unref = owner.inheritedFeature("unref");
    if (owner.declared().features().isOn("smartptr")) {
      return released(arguments);
    } else if (function.isExtension()) {
      return extensions.call(function, List.of(self), arguments.site()) + ";";
    } else if (!unref.isEmpty()) {
      return "if (" + self + ") {\n" + unref.replace("$this", self).replace("$self", self) + "\n}";
    }
    return module.dialect().cplusplus()
        ? "quaff::destroy(" + self + ");"
        : "free((void *)" + self + ");";
  }

  private String invoke(
      Function function,
      ClassModel owner,
      Route route,
      Call.Arguments arguments,
      UnaryOperator<String> store) {
    Callee callee = function.callee();
    boolean isStatic = function.kind() == Function.Kind.STATIC_METHOD;
    String list = "(" + arguments.list(isStatic ? 0 : 1) + ")";
    if (callee.extension() != null) {
      List<String> passed = new ArrayList<>(arguments.passed());
      if (!isStatic && function.is(Specifier.STATIC)) {
        // A smart pointer forwards it as a method, but its function takes no object.
        passed.remove(0);
      } else if (!isStatic) {
        passed.set(
            0,
            Extensions.self(
                callee, arguments.held().get(0).variable(), function.type().suffix().isConst()));
      }
      return store.apply(extensions.call(function, passed, arguments.site()));
    } else if (function.declared().access() == Access.PROTECTED) {
      return invokeProtected(function, owner, arguments, store, list);
    } else if (function.type().suffix().constraint() != null && callee.pointee() == null) {
      String owned = function.type().suffix().isConst() ? "const QuaffOwner *" : "QuaffOwner *";
      String object =
          isStatic
              ? "QuaffOwner::"
              : "static_cast<" + owned + ">(" + arguments.held().get(0).variable() + ")->";
      return ifSatisfied(function, owner, object + function.declared().name().last() + list, store);
    } else if (isStatic) {
      return store.apply(callee.name() + list);
    }
    String self = arguments.passed().get(0);
    self = self.startsWith("(") ? "(" + self + ")" : self;
    for (ClassModel base : route.bases) {
      self = "quaff::as< " + base.type().spelling() + " >(" + self + ")";
    }
    if (callee.pointee() != null) {
      return store.apply(
          Extensions.smartPointer(self, function.type().suffix().isConst())
              + "->"
              + callee.name()
              + list);
    }
    String object =
        function.type().suffix().reference().equals("&&")
            ? "std::move(*" + self + ")."
            : self + "->";
    String call = store.apply(object + callee.name() + list);
    if (!isOverridable(function, owner)) {
      return call;
    }
    // An overrider that calls its base comes back here, and must not be dispatched to again.
    String upcall =
        function.is(Specifier.PURE)
            ? pure(function, arguments)
            : store.apply(object + function.declared().name() + list);
    if (subclasses == Subclasses.KNOWN_TO_PROXY) {
      return route.upcall ? upcall : call;
    }
    return choose("QUAFF_IS_UPCALL(" + arguments.held().get(0).variable() + ")", upcall, call);
  }

  /** Lets the compiler decide a requires-clause. The call must depend on {@code QuaffOwner}. */
  private static String ifSatisfied(
      Function function, ClassModel owner, String call, UnaryOperator<String> store) {
    String refusal =
        Literals.quote("the constraints of " + function.declared().name() + " are not satisfied");
    return "[&]<class QuaffOwner = "
        + owner.type().spelling()
        + ">() {\nif constexpr (requires { "
        + call
        + "; }) {\n"
        + store.apply(call)
        + "\n} else {\nQUAFF_THROW(quaff::Unsupported("
        + refusal
        + "));\n}\n}();";
  }

  /** Whether a member function is virtual, by its own word or by that of a base. */
  public static boolean isVirtual(Function function, ClassModel owner) {
    for (ClassSymbol ancestor : owner.symbol().lineage()) {
      for (Bound.Function other : ancestor.functions()) {
        if (other.declaration().is(Specifier.VIRTUAL)
            && other.overrideKey().equals(function.overrideKey())) {
          return true;
        }
      }
    }
    return function.is(Specifier.OVERRIDE);
  }

  private static String invokeProtected(
      Function function,
      ClassModel owner,
      Call.Arguments arguments,
      UnaryOperator<String> store,
      String list) {
    String accessor = DirectorNames.accessor(function) + list;
    if (function.kind() == Function.Kind.STATIC_METHOD) {
      return store.apply(DirectorNames.of(owner) + "::" + accessor);
    }
    String director = DirectorNames.cast(owner, arguments.held().get(0).variable());
    return choose(
        director,
        function.is(Specifier.PURE)
            ? pure(function, arguments)
            : store.apply(director + "->" + accessor),
        "QUAFF_PROTECTED(" + Literals.quote(function.declared().targetName()) + ");");
  }

  private static String pure(Function function, Call.Arguments arguments) {
    StringBuilder unused = new StringBuilder();
    arguments
        .held()
        .forEach(operand -> unused.append("(void)").append(operand.variable()).append(";\n"));
    return unused
        + "QUAFF_PURE_VIRTUAL("
        + Literals.quote(function.declared().name().toString())
        + ");";
  }

  private static String choose(String condition, String then, String otherwise) {
    return "if (" + condition + ") {\n" + then + "\n} else {\n" + otherwise + "\n}";
  }
}
