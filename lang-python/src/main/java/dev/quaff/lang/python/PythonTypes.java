package dev.quaff.lang.python;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what Python type a C++ value crosses as. */
final class PythonTypes {
  static final String ANY = "typing.Any";

  private static final Set<String> SEQUENCES =
      Set.of("vector", "list", "deque", "array", "span", "initializer_list");
  private static final Set<String> SETS =
      Set.of("set", "multiset", "unordered_set", "unordered_multiset");
  private static final Set<String> MAPS =
      Set.of("map", "multimap", "unordered_map", "unordered_multimap");
  private static final Map<String, String> NAMED =
      Map.of(
          "string",
          "str",
          "wstring",
          "str",
          "string_view",
          "str",
          "basic_string",
          "str",
          "complex",
          "complex",
          "monostate",
          "None",
          "duration",
          "datetime.timedelta",
          "time_point",
          "datetime.datetime",
          "PySliceObject",
          "slice");

  private final Context context;
  private final Imports imports;

  PythonTypes(Context context, Imports imports) {
    this.context = context;
    this.imports = imports;
  }

  Signature signature(WrapperPlan plan) {
    return Signature.of(plan, context.typemaps());
  }

  String argument(WrapperPlan.Input input, Declared declared) {
    Expansion conversion = input.conversion();
    return conversion == null
        ? ANY
        : converted(
            context.typemaps().search(input.operands(), declared),
            input.operands().get(0).type(),
            conversion.typemap(),
            declared,
            true);
  }

  /** The function's own result, and then its output arguments. */
  String result(WrapperPlan plan) {
    Call call = plan.call();
    Typemaps typemaps = context.typemaps();
    List<String> parts = new ArrayList<>();
    if (!Typedefs.isVoid(call.result())) {
      parts.add(
          converted(
              typemaps.searchNamed(call.result(), "result", call.declared()),
              call.result(),
              plan.result().typemap(),
              call.declared(),
              false));
    }
    for (WrapperPlan.Output output : plan.outputs()) {
      Typemaps.Search search = typemaps.search(List.of(output.operand()), call.declared());
      Typemap argout = search.find("argout");
      if (!output.code().isBlank() && CodeText.mentions(output.code(), "resultobj")) {
        Type target =
            Objects.requireNonNullElse(
                Types.inner(Typedefs.shape(output.operand().type())), Type.VOID);
        parts.add(
            argout == null
                ? ANY
                : converted(
                    search,
                    Types.isBuiltin(target, "char") ? output.operand().type() : target,
                    argout,
                    call.declared(),
                    false));
      }
    }
    return parts.isEmpty()
        ? "None"
        : parts.size() == 1 ? parts.get(0) : "tuple[" + String.join(", ", parts) + "]";
  }

  String variable(Type type, Declared declared, String method) {
    Typemaps.Search search = context.typemaps().searchNamed(type, "result", declared);
    Typemap conversion = search.find(method);
    return conversion == null ? ANY : converted(search, type, conversion, declared, false);
  }

  /**
   * Nothing is known of what the user's own typemap does, unless a {@code pytyping} typemap says.
   */
  private String converted(
      Typemaps.Search search, Type type, Typemap conversion, Declared declared, boolean inward) {
    Expansion stated =
        search.expand("pytyping", new Typemaps.Site(declared, Map.of(), new Locals()));
    if (stated != null && !stated.typemap().isBuiltIn()) {
      return Objects.requireNonNullElse(inward ? null : stated.option("out"), stated.code())
          .strip();
    }
    Type canonical = Typedefs.canonical(type);
    if (!conversion.isBuiltIn()) {
      return ANY;
    } else if (conversion.isGeneric() && !Typedefs.isEnum(Types.base(canonical))) {
      return object(canonical);
    }
    // An %apply makes a type cross as another does.
    Type pattern = conversion.pattern().parameters().get(0).type();
    boolean isPlain =
        Types.unqualified(Types.base(pattern)) instanceof Type.Builtin
            && !conversion.method().equals("argout");
    return natural(isPlain ? pattern : canonical, inward);
  }

  /** A proxy, or a pointer that has no class. */
  private String object(Type type) {
    Type shape = Types.unqualified(type);
    Type inner = Types.inner(shape);
    ClassModel known = context.module().classOf(inner == null ? shape : inner);
    return known == null || known.isUnnamed()
        ? ANY
        : nameOf(known) + (shape instanceof Type.Pointer ? " | None" : "");
  }

  String nameOf(ClassModel type) {
    Item.Import origin = type.importedFrom();
    return (origin == null ? "" : imports.prefix(origin)) + type.declared().targetName();
  }

  private String natural(Type type, boolean inward) {
    Type shape = Types.unqualified(type);
    Type inner = Types.inner(shape);
    Type target = inner == null ? shape : Types.unqualified(inner);
    boolean isIndirect = shape instanceof Type.Pointer || shape instanceof Type.Array;
    if (target instanceof Type.Builtin builtin) {
      return builtin(builtin.name(), isIndirect);
    } else if (Typedefs.isEnum(target)) {
      return "int";
    }
    if (!(target instanceof Type.Named named)) {
      return shape instanceof Type.Reference ? natural(target, inward) : ANY;
    }
    String standard = standard(named, inward, inner != null && !Typedefs.isConst(inner));
    return standard == null ? object(type) : standard;
  }

  private static String builtin(String name, boolean isIndirect) {
    if (name.equals("void")) {
      return isIndirect ? ANY : "None";
    } else if (name.equals("char") || name.equals("wchar_t")) {
      return isIndirect ? "str | None" : "str";
    } else if (isIndirect && name.endsWith("char")) {
      return ANY;
    }
    return name.equals("bool")
        ? "bool"
        : name.equals("float") || name.endsWith("double")
            ? "float"
            : name.contains("omplex") ? "complex" : "int";
  }

  /** Null if it is none of the library's types. One that the callee may change stays an object. */
  private @Nullable String standard(Type.Named type, boolean inward, boolean isMutable) {
    String name = type.name().simple();
    List<Type> arguments = Objects.requireNonNullElse(type.name().last().arguments(), List.of());
    if (name.matches("(s?size|ptrdiff)_t")) {
      return "int";
    } else if (!name.equals("PySliceObject")
        && !type.name().toString().matches("(::)?(std|boost)::.*")) {
      return null;
    } else if (NAMED.containsKey(name)) {
      return NAMED.get(name);
    } else if (name.equals("path")) {
      return inward ? "str | pathlib.Path" : "pathlib.Path";
    } else if (arguments.isEmpty()) {
      return name.endsWith("seconds") || name.equals("minutes") || name.equals("hours")
          ? "datetime.timedelta"
          : null;
    }
    String first = natural(arguments.get(0), inward);
    return switch (name) {
      case "optional", "shared_ptr", "unique_ptr", "auto_ptr", "intrusive_ptr" ->
          first.endsWith("None") ? first : first + " | None";
      case "variant" -> all(arguments, inward).distinct().collect(Collectors.joining(" | "));
      case "tuple", "pair" ->
          isMutable
              ? null
              : all(arguments, inward).collect(Collectors.joining(", ", "tuple[", "]"));
      case "function" ->
          arguments.get(0) instanceof Type.Callable callable ? callable(callable, inward) : ANY;
      default -> isMutable ? null : container(type, arguments, inward);
    };
  }

  private Stream<String> all(List<Type> types, boolean inward) {
    return types.stream().map(each -> natural(each, inward));
  }

  private String callable(Type.Callable type, boolean inward) {
    String parameters =
        all(type.parameters().stream().map(Parameter::type).toList(), !inward)
            .collect(Collectors.joining(", "));
    return "typing.Callable[["
        + parameters
        + "], "
        + natural(type.result(), inward)
        + "]"
        + (inward ? " | None" : "");
  }

  private @Nullable String container(Type.Named type, List<Type> arguments, boolean inward) {
    String name = type.name().simple();
    String own = object(type);
    String also = own.equals(ANY) ? "" : " | " + own;
    String first = natural(arguments.get(0), inward);
    if (MAPS.contains(name) && arguments.size() > 1) {
      String entries = "[" + first + ", " + natural(arguments.get(1), inward) + "]";
      return inward ? "typing.Mapping" + entries + also : also.isEmpty() ? "dict" + entries : own;
    } else if (!SEQUENCES.contains(name) && !SETS.contains(name)) {
      return null;
    } else if (inward) {
      return (SETS.contains(name) || name.equals("span")
              ? "typing.Collection["
              : "typing.Sequence[")
          + first
          + "]"
          + also;
    }
    return context.option("extranative") && !also.isEmpty() ? own : "tuple[" + first + ", ...]";
  }

  /** What iterating over a wrapped container gives. */
  String element(ClassModel type) {
    Name name = ((Type.Named) Typedefs.canonical(type.type())).name();
    List<Type> arguments = name.last().arguments();
    return arguments == null || arguments.isEmpty() || !name.toString().startsWith("std::")
        ? ANY
        : natural(arguments.get(0), false);
  }
}
