package dev.quaff.typemaps.plan;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.TypePrinter;

/** The C++ names that wrappers and director classes agree on. */
public final class DirectorNames {
  private DirectorNames() {}

  public static String of(ClassModel type) {
    return "SwigDirector_" + type.name().flat();
  }

  /** The director's public method through which a protected one is called. */
  public static String accessor(Function function) {
    String signature =
        function.declared().name().last()
            + TypePrinter.KEY.signature(function.type().withParameters(function.parameters()));
    return "quaff_" + Mangler.identifier(signature);
  }

  /** An expression for an object's director, which is null if it has none of this class. */
  static String cast(ClassModel type, String object) {
    return "dynamic_cast<" + of(type) + " *>(" + object + ")";
  }
}
