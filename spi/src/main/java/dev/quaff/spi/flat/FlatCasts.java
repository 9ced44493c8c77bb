package dev.quaff.spi.flat;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.spi.Generation;
import java.util.List;

/** Writes the functions that turn a handle to an object into a handle to one of its bases. */
public final class FlatCasts {
  /** A cast, for the template. The value is an expression in {@code object} and {@code held}. */
  public record View(String head, String held, String object, String value) {}

  private final Generation generation;
  private final CallingConvention convention;
  private final FlatFunctions functions;

  /** Adds its functions among the others. */
  public FlatCasts(Generation generation, CallingConvention convention, FlatFunctions functions) {
    this.generation = generation;
    this.convention = convention;
    this.functions = functions;
  }

  /** Whether the handles of a class point to smart pointers. */
  public static boolean isSmart(ClassModel type) {
    return type.declared().features().isOn("smartptr");
  }

  /** The C++ type that a handle of a class points to. */
  public static String heldType(ClassModel type) {
    return isSmart(type)
        ? type.declared().features().code("smartptr").strip()
        : type.type().spelling();
  }

  /** The object's address, given a pointer {@code held} to the {@link #heldType}. */
  public static String object(ClassModel type) {
    return isSmart(type) ? "held->get()" : "held";
  }

  /** Writes a cast along a chain of bases. A smart pointer that it gives is new. */
  public void add(String name, ClassModel type, List<ClassModel> bases) {
    String value = "object";
    ClassModel target = type;
    for (ClassModel base : bases) {
      value = "(" + base.type().spelling() + " *)" + value;
      target = base;
    }
    if (isSmart(target)) {
      value =
          isSmart(type)
              ? "new " + heldType(target) + "(*held)"
              : "quaff::share< " + heldType(target) + " >(" + value + ", 0)";
    }
    String handle = convention.handleType();
    View view =
        new View(
            convention.head(name, handle, List.of(handle + " jarg1")),
            heldType(type),
            object(type),
            value);
    functions.emit(generation.renderer().render("flat_cast", view));
  }
}
