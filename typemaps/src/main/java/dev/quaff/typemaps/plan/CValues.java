package dev.quaff.typemaps.plan;

import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;

/** Moves values between their declared types and the locals that hold them. */
public final class CValues {
  private final ModuleModel module;

  public CValues(ModuleModel module) {
    this.module = module;
  }

  private boolean isCplusplusObject(Type type) {
    return module.dialect().cplusplus() && Typedefs.isObject(type);
  }

  /**
   * Declares the local for a value. Only the compiler can know whether a class has a default
   * constructor and assignment, so {@code quaff::Local} asks it.
   */
  public String declare(Type type, String name) {
    if (Types.isBuiltin(type, "...")) {
      return "void *" + name + " = 0";
    }
    Type local = Typedefs.local(type);
    if (isCplusplusObject(local)) {
      Features features = module.lookup().featuresOf(type);
      if (!features.isOn("novaluewrapper")) {
        return features.isOn("valuewrapper")
            ? declareWrapped(type, name)
            : "quaff::Local< " + local.spelling() + " > " + name;
      }
    }
    Type shape = Typedefs.shape(local);
    return local.declare(name)
        + (shape instanceof Type.Pointer || shape instanceof Type.MemberPointer ? " = 0" : "");
  }

  /** Declares a local that holds no object until it is given one. */
  static String declareWrapped(Type type, String name) {
    return "SwigValueWrapper< " + Typedefs.local(type).spelling() + " > " + name;
  }

  /** A local as an argument. With {@code last}, nothing reads the local afterwards. */
  public String pass(Type type, String local, boolean last) {
    Type shape = Typedefs.shape(type);
    if (shape instanceof Type.Reference reference) {
      String object = "*" + cast(new Type.Pointer(reference.target()), Typedefs.local(type), local);
      return reference.rvalue() ? "std::move(" + object + ")" : object;
    } else if (isCplusplusObject(type)) {
      return (last ? "quaff::pass(" : "quaff::value(") + local + ")";
    } else if (shape instanceof Type.Array || shape instanceof Type.Pointer) {
      return cast(
          Typedefs.decay(shape instanceof Type.Array ? shape : type), Typedefs.local(type), local);
    }
    return local;
  }

  private static String cast(Type to, Type from, String value) {
    return to.key().equals(from.key()) ? value : "(" + to.spelling() + ")" + value;
  }

  /** The statement that puts the value of an expression of some type into a local. */
  public String store(Type type, String local, String expression) {
    Type shape = Typedefs.shape(type);
    if (Typedefs.isVoid(type)) {
      return expression + ";";
    }
    String cast = "(" + Typedefs.local(type).spelling() + ")";
    if (shape instanceof Type.Reference) {
      return local + " = " + cast + "quaff::address(" + expression + ");";
    }
    // The cast also bridges an interface that declares a type other than the real one.
    return local + " = " + (Typedefs.isObject(type) ? "" : cast) + expression + ";";
  }
}
