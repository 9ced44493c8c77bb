package org.example.capi;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.flat.CallingConvention;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What things are called in C, and how a function is exported. */
final class Names implements CallingConvention {
  private final ModuleModel module;
  private final String prefix;
  private final Set<String> handles = new TreeSet<>();

  Names(ModuleModel module, String prefix) {
    this.module = module;
    this.prefix = prefix;
  }

  @Override
  public String head(String name, String result, List<String> parameters) {
    return "SWIGEXPORT "
        + result
        + " "
        + symbol(name)
        + CallingConvention.parameterList(parameters);
  }

  @Override
  public String symbol(String name) {
    return prefix + "_" + name;
  }

  @Override
  public String prologue() {
    return "capi::clear();";
  }

  @Override
  public String handleType() {
    return "void *";
  }

  /**
   * The C type of a pointer or reference to a type. A class, wrapped or not, is an opaque struct.
   */
  String pointerTo(Type type) {
    Type target = Typedefs.canonical(type);
    String qualifier = Typedefs.isConst(target) ? "const " : "";
    if (Types.unqualified(target) instanceof Type.Builtin builtin) {
      return qualifier + builtin.name() + " *";
    }
    return qualifier + handle(Types.unqualified(target)) + " *";
  }

  private String handle(Type type) {
    ClassModel model = module.classOf(type);
    String name =
        symbol(model == null || model.isUnnamed() ? "opaque_" + word(type) : model.name().flat());
    handles.add(name);
    return name;
  }

  Set<String> handles() {
    return handles;
  }

  /** What tells an overload from the others: its parameters' types, as in {@code _double_Point}. */
  String suffix(Function function) {
    return function.parameters().stream()
        .map(parameter -> "_" + word(parameter.type()))
        .collect(Collectors.joining());
  }

  private String word(Type type) {
    Type base = Types.base(type);
    ClassModel model = module.classOf(base);
    String text = model != null && !model.isUnnamed() ? model.name().flat() : base.key();
    return text.replaceAll("\\w+::", "").replaceAll("\\W+", "_").replaceAll("^_|_$", "");
  }
}
