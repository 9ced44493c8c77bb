package dev.quaff.typemaps.plan;

import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says how a variable is read and written through a pair of functions. */
public final class VariableCalls {
  /** Says that a {@code getter} gives a "copy" of an object, or a "reference" to one. */
  private static final String GETTER_OBJECT = "getter:object";

  private final Typemaps typemaps;

  public VariableCalls(Typemaps typemaps) {
    this.typemaps = typemaps;
  }

  /** The flat name, such as {@code Class_member}. */
  public static String symbol(Variable variable, @Nullable ClassModel owner) {
    return (owner == null ? "" : owner.name().flat() + "_") + variable.declared().targetName();
  }

  /**
   * An object is handed out by pointer, so that it can be changed in place; or by {@code
   * %naturalvar} as a value.
   */
  private Type exposedType(Variable variable) {
    Type type = variable.type();
    Symbol.Enumeration unnamed = unnamedEnumeration(type);
    if (unnamed != null) {
      return unnamed.scope().values().stream().allMatch(VariableCalls::fitsInt)
          ? Type.INT
          : new Type.Builtin("long long");
    }
    Features features = variable.declared().features();
    boolean isClass =
        ClassSymbol.of(type) != null
            || (Typedefs.shape(type) instanceof Type.Named named
                && Typedefs.isObject(type)
                && (named.tag() != Tag.NONE
                    || (named.name().last().arguments() != null && !isConverted(variable))));
    // A getter's code gives a value, unless attribute.i says what kind of object it gives.
    if (!isClass || (features.isOn("getter") && !features.isOn(GETTER_OBJECT))) {
      return type;
    }
    boolean natural =
        features.isOn("naturalvar")
            || (!features.isOff("naturalvar")
                && Attribute.isSet(typemaps.module().options(), "naturalvar"));
    if (natural && features.text(GETTER_OBJECT).equals("copy")) {
      return type;
    }
    return natural && typemaps.module().dialect().cplusplus()
        ? Types.reference(Types.constant(type), false)
        : new Type.Pointer(type);
  }

  /** No target language has a type for such an enumeration, so its variable is a number. */
  private static Symbol.@Nullable Enumeration unnamedEnumeration(Type type) {
    return Typedefs.shape(type) instanceof Type.Named named
            && named.referent() instanceof Symbol.Enumeration enumeration
            && enumeration.isUnnamed()
        ? enumeration
        : null;
  }

  private static boolean fitsInt(Symbol enumerator) {
    return !(enumerator instanceof Symbol.Entity entity
            && entity.value() instanceof Value.Integral integral)
        || IntegerType.INT.holds(integral.value());
  }

  /** Whether a type that is not wrapped has a conversion of its own. */
  private boolean isConverted(Variable variable) {
    Typemap in = typemaps.searchNamed(variable.type(), "", variable.declared()).find("in");
    return in != null && !in.isGeneric();
  }

  private boolean isByPointer(Variable variable) {
    return Typedefs.isObject(variable.type()) && exposedType(variable) instanceof Type.Pointer;
  }

  /** Whether only the compiler can tell if the variable's type can be copied and assigned. */
  private boolean isUnknownObject(Variable variable) {
    if (!typemaps.module().dialect().cplusplus()
        || variable.bitField()
        || isVolatile(variable.type())
        || !Typedefs.isObject(exposedType(variable))) {
      return false;
    }
    Typemap out = typemaps.searchNamed(variable.type(), "", variable.declared()).find("out");
    // A constant may have no definition, and then nothing may refer to it.
    boolean isConstant =
        variable.kind() != Variable.Kind.FIELD && Typedefs.isConst(variable.type());
    return out != null && out.isGeneric() && !isConstant && !isConverted(variable);
  }

  private static boolean isVolatile(Type type) {
    return Typedefs.canonical(type) instanceof Type.Qualified qualified && qualified.isVolatile();
  }

  private static List<Parameter> receiver(Variable variable, @Nullable ClassModel owner) {
    List<Parameter> parameters = new ArrayList<>();
    if (owner != null && variable.kind() == Variable.Kind.FIELD) {
      parameters.add(new Parameter(new Type.Pointer(owner.type()), "self"));
    }
    return parameters;
  }

  public Call getter(Variable variable, @Nullable ClassModel owner) {
    List<Parameter> parameters = receiver(variable, owner);
    return new Call(
        Call.Role.GETTER,
        givesCopy(variable) ? owningResult(variable.declared()) : variable.declared(),
        symbol(variable, owner) + "_get",
        parameters,
        !parameters.isEmpty(),
        exposedType(variable),
        null,
        owner,
        (arguments, store) -> store.apply(read(variable, owner, arguments)));
  }

  private boolean givesCopy(Variable variable) {
    return variable.declared().features().text(GETTER_OBJECT).equals("copy")
        && isByPointer(variable);
  }

  /** The declaration as if it had {@code %newobject}. */
  private static Declared owningResult(Declared declared) {
    Features own = declared.features();
    Features owning =
        new Features(Map.of("new", Objects.requireNonNull(own.byName().get(GETTER_OBJECT))));
    return new Declared(
        declared.location(),
        declared.name(),
        declared.targetName(),
        declared.access(),
        owning.over(own),
        declared.silenced(),
        declared.position());
  }

  private String read(Variable variable, @Nullable ClassModel owner, Call.Arguments arguments) {
    String self = variable.kind() == Variable.Kind.FIELD ? arguments.held().get(0).variable() : "";
    Callee.Extension extension = variable.callee().extension();
    if (extension != null) {
      String object = self.isEmpty() ? "" : Extensions.self(variable.callee(), self, true);
      String getter = variable.declared().features().code("getter");
      if (getter.isEmpty()) {
        return extension.function() + "_get(" + object + ")";
      }
      String value = accessorCode(getter, object, "");
      if (givesCopy(variable)) {
        return "new " + variable.type().spelling() + "(" + value + ")";
      }
      return isByPointer(variable) ? "quaff::address(" + value + ")" : value;
    }
    String place = place(variable, owner, self, true);
    if (isUnknownObject(variable)) {
      return "quaff::original(" + place + ")";
    } else if (!isByPointer(variable)) {
      return place;
    }
    return typemaps.module().dialect().cplusplus() ? "quaff::address(" + place + ")" : "&" + place;
  }

  /**
   * The code of a {@code getter} or {@code setter} feature, which has two names for each operand.
   */
  private static String accessorCode(String code, String object, String value) {
    String named = code.strip().replace("$self", "(self_)").replace("$value", "val_");
    return CodeText.replaceNames(named, Map.of("self_", object, "val_", value));
  }

  /** The variable itself, as an lvalue. */
  public static String place(
      Variable variable, @Nullable ClassModel owner, String self, boolean onlyReads) {
    Callee callee = variable.callee();
    if (owner != null && variable.declared().access() == Access.PROTECTED) {
      String director = DirectorNames.of(owner);
      return (self.isEmpty() ? director + "::" : "static_cast<" + director + " *>(" + self + ")->")
          + variable.declared().name().simple();
    }
    return self.isEmpty()
        ? callee.name()
        : (callee.pointee() == null ? self : Extensions.smartPointer(self, onlyReads))
            + "->"
            + callee.name();
  }

  /** The call that sets a variable, or null if it cannot be set. */
  public @Nullable Call setter(Variable variable, @Nullable ClassModel owner) {
    Declared declared = variable.declared();
    if (!variable.writable()) {
      return null;
    }
    String method = storingMethod(variable);
    if (variable.callee().extension() == null) {
      Typemap copier = typemaps.searchNamed(variable.type(), "", declared).find(method);
      if (copier == null
          ? Typedefs.shape(variable.type()) instanceof Type.Array
          : copier.isSet("readonly")) {
        return null;
      }
    }
    List<Parameter> parameters = receiver(variable, owner);
    boolean hasSelf = !parameters.isEmpty();
    parameters.add(new Parameter(exposedType(variable), declared.name().simple()));
    Call.Role role =
        Typedefs.shape(variable.type()) instanceof Type.Pointer
            ? Call.Role.POINTER_SETTER
            : Call.Role.SETTER;
    return new Call(
        role,
        declared,
        symbol(variable, owner) + "_set",
        parameters,
        hasSelf,
        Type.VOID,
        null,
        owner,
        (arguments, store) -> write(variable, owner, arguments, method));
  }

  /** The library stores a global as it does a member. The user's {@code memberin} is not for it. */
  private String storingMethod(Variable variable) {
    Typemaps.Search search = typemaps.searchNamed(variable.type(), "", variable.declared());
    Typemap member = search.find("memberin");
    boolean shared = member != null && member.isBuiltIn() && search.find("globalin") == null;
    return variable.kind() == Variable.Kind.FIELD || shared ? "memberin" : "globalin";
  }

  /** The call that gives a constant's value, as some type. */
  public static Call getter(Constant constant, Type type, String symbol) {
    return new Call(
        Call.Role.GETTER,
        constant.declared(),
        symbol + "_get",
        List.of(),
        false,
        type,
        null,
        null,
        (arguments, store) -> store.apply("(" + constant.code() + ")"));
  }

  private static String nullCheck(Variable variable, String held) {
    String name = Literals.quote(variable.declared().targetName());
    return "if (!" + held + ") QUAFF_NULL_REFERENCE(" + name + ");\n";
  }

  private String write(
      Variable variable, @Nullable ClassModel owner, Call.Arguments arguments, String method) {
    int last = arguments.held().size() - 1;
    String self = last == 0 ? "" : arguments.held().get(0).variable();
    String held = arguments.held().get(last).variable();
    String value = arguments.passed().get(last);
    Callee.Extension extension = variable.callee().extension();
    if (extension != null) {
      String object = self.isEmpty() ? "" : Extensions.self(variable.callee(), self, false);
      String setter = variable.declared().features().code("setter");
      if (!setter.isEmpty() && isByPointer(variable)) {
        return nullCheck(variable, held) + accessorCode(setter, object, "(*" + held + ")") + ";";
      }
      return setter.isEmpty()
          ? extension.function() + "_set(" + (object.isEmpty() ? "" : object + ", ") + value + ");"
          : accessorCode(setter, object, value) + ";";
    }
    String check = "";
    boolean indirect =
        isByPointer(variable)
            || Typedefs.shape(arguments.held().get(last).type()) instanceof Type.Reference;
    if (isByPointer(variable)) {
      check = nullCheck(variable, held);
      value = "*" + held;
    }
    Symbol.Enumeration unnamed = unnamedEnumeration(variable.type());
    if (unnamed != null) {
      value = "(" + unnamed.name() + ")" + value;
    }
    String place = place(variable, owner, self, false);
    Expansion custom =
        typemaps
            .searchNamed(variable.type(), place, variable.declared())
            .expand(
                method,
                arguments.site().with("input", indirect ? "*" + held : held).with("self", self));
    if (custom != null) {
      return check + custom.code();
    }
    if (isUnknownObject(variable)) {
      return "QUAFF_STORE((" + place + "), " + value + ");";
    }
    boolean object = typemaps.module().dialect().cplusplus() && indirect && !variable.bitField();
    return check
        + (object ? "quaff::assign(" + place + ", " + value + ");" : place + " = " + value + ";");
  }
}
