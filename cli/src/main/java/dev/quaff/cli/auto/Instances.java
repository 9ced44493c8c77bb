package dev.quaff.cli.auto;

import dev.quaff.ir.expr.NumberTypes;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.select.Shapes;
import dev.quaff.ir.text.InstanceNames;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes the directives for the standard library's types that a module's signatures use. */
final class Instances {
  /** Each has a library file of its name, and needs a {@code %template}. */
  private static final Set<String> TEMPLATES =
      Set.of(
          "vector",
          "array",
          "deque",
          "list",
          "pair",
          "map",
          "set",
          "unordered_map",
          "unordered_set",
          "optional",
          "variant",
          "tuple",
          "function",
          "span");

  private final ModuleModel module;
  private final Set<String> includes = new LinkedHashSet<>();
  private final Set<String> holders = new LinkedHashSet<>();
  private final Set<String> templates = new LinkedHashSet<>();
  private final Set<String> cells = new LinkedHashSet<>();
  private final Set<String> seen = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  Instances(ModuleModel module) {
    this.module = module;
    module.classes().values().forEach(type -> names.add(type.declared().targetName()));
  }

  /** What must precede the headers. */
  String before() {
    return String.join("", includes) + String.join("", holders) + String.join("", templates);
  }

  /** What can follow them. */
  String after() {
    return cells.isEmpty() ? "" : "%include <cpointer.i>\n" + String.join("", cells);
  }

  /**
   * The type without typedefs, except for those like {@code int64_t}, which differ between
   * machines.
   */
  private static Type plain(Type type) {
    if (type instanceof Type.Named named
        && named.referent() instanceof Referent.Alias alias
        && NumberTypes.one(named.key()) == null) {
      return plain(alias.target());
    }
    return type instanceof Type.NonType
        ? Typedefs.canonical(type)
        : Types.mapChildren(type, Instances::plain);
  }

  void use(Type written) {
    List<Type> parts = Types.parts(plain(written));
    for (int at = parts.size() - 1; at >= 0; at--) {
      if (parts.get(at) instanceof Type.Named named && seen.add(Typedefs.canonical(named).key())) {
        add(named);
      }
    }
  }

  /**
   * A caller needs a place for a function to write to, as for {@code int *count} or {@code DB
   * **opened}.
   */
  void useAsParameter(Type written) {
    use(written);
    Type shape = Typedefs.shape(written);
    Type target =
        shape instanceof Type.Pointer || shape instanceof Type.Reference
            ? Types.inner(shape)
            : null;
    if (target == null || Typedefs.isConst(target)) {
      return;
    }
    Type value = plain(target);
    boolean isNumber =
        NumberTypes.one(value.key()) != null && !Typedefs.canonical(value).key().endsWith("char");
    boolean isHandle =
        value instanceof Type.Pointer pointer
            && Typedefs.isObject(pointer.target())
            && !Typedefs.isConst(pointer.target());
    if ((isNumber || isHandle || value.key().equals("std::string"))
        && seen.add("*" + Typedefs.canonical(value).key())) {
      String name =
          value instanceof Type.Pointer pointer
              ? InstanceNames.of(pointer.target())
              : InstanceNames.of(value);
      String cell = unique(name + "Cell");
      cells.add("%pointer_functions(%arg(" + value.spelling() + "), " + cell + ")\n");
      if (isHandle && module.dialect().cplusplus() && module.classOf(Types.base(value)) != null) {
        cells.add("%quaff_taken_cell(" + cell + ", " + value.spelling() + ")\n");
      }
    }
  }

  private void add(Type.Named type) {
    List<Name.Segment> path = type.name().segments();
    String name = type.name().simple();
    List<Type> arguments = type.name().last().arguments();
    ClassModel own = module.classOf(type);
    if (own != null && Shapes.isStringView(own.symbol())) {
      include("std_string_view");
      holders.add("%string_view(" + type.key() + ")\n");
    } else if (name.equals("wchar_t")) {
      include("wchar");
    } else if (own != null || path.size() < 2 || !path.get(0).identifier().equals("std")) {
      return;
    } else if (path.size() >= 3
        && Set.of("chrono", "filesystem").contains(path.get(1).identifier())) {
      include("std_" + path.get(1).identifier());
    } else if (name.equals("wstring") || name.equals("string_view")) {
      include("std_" + name);
    } else if (arguments != null && !arguments.isEmpty() && path.size() == 2) {
      addInstance(type, name, arguments);
    }
  }

  private void addInstance(Type.Named type, String template, List<Type> arguments) {
    ClassModel element = module.classOf(arguments.get(0));
    if (template.equals("shared_ptr") && element != null) {
      include("std_shared_ptr");
      share(element);
    } else if (template.equals("unique_ptr") && element != null && arguments.size() == 1) {
      include("std_unique_ptr");
      holders.add("%unique_ptr(" + element.type().key() + ")\n");
    } else if (TEMPLATES.contains(template)
        && hasUsualPolicies(template, arguments.size())
        && arguments.stream().allMatch(this::isElement)) {
      include("std_" + template);
      templates.add("%template(" + unique(InstanceNames.of(type)) + ") " + type.spelling() + ";\n");
    }
  }

  /** The library's containers take no allocator or comparison. */
  private static boolean hasUsualPolicies(String template, int count) {
    return switch (template) {
      case "variant", "tuple" -> true;
      case "array", "pair", "map", "unordered_map", "span" -> count <= 2;
      default -> count == 1;
    };
  }

  /** Whether values of a type can be made and read, as an element's must. */
  private boolean isElement(Type type) {
    Type shape = Typedefs.shape(type);
    if (shape instanceof Type.Callable function) {
      return isElement(function.result())
          && function.parameters().stream()
              .allMatch(
                  parameter ->
                      isElement(parameter.type()) || Types.inner(parameter.type()) != null);
    } else if (!Typedefs.isObject(shape) || NumberTypes.one(shape.key()) != null) {
      return !(shape instanceof Type.Array || shape instanceof Type.Reference);
    }
    ClassModel own = module.classOf(shape);
    String spelled = ") " + shape.spelling() + ";\n";
    return own != null
        ? !own.isAbstract() && Shapes.isCopyable(own.symbol())
        : Set.of("std::string", "std::wstring", "std::monostate").contains(shape.key())
            || (shape.key().startsWith("std::shared_ptr<")
                && module.classOf(Types.parts(shape).get(1)) != null)
            || templates.stream().anyMatch(line -> line.endsWith(spelled));
  }

  /** All the classes of a hierarchy must be held alike. */
  private void share(ClassModel type) {
    if (!type.declared().features().isOn("smartptr")
        && holders.add("%shared_ptr(" + type.type().key() + ")\n")) {
      type.bases().forEach(this::share);
      module.classes().values().stream()
          .filter(other -> other.derivesFrom(type))
          .forEach(this::share);
    }
  }

  private void include(String file) {
    includes.add("%include <" + file + ".i>\n");
  }

  private String unique(String wanted) {
    String name = wanted;
    for (int number = 2; !names.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }
}
