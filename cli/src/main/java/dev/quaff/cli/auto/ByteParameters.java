package dev.quaff.cli.auto;

import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the directives by which parameters that point to bytes take the language's own arrays. */
final class ByteParameters {
  /** Each pattern, with the type that it is applied from. */
  private final Map<String, String> patterns = new LinkedHashMap<>();

  private final Set<String> excluded = new HashSet<>();
  private boolean returned;

  /** What a pointer to bytes points to, or null for any other type. */
  private static @Nullable String pointee(Type type) {
    if (!(Typedefs.shape(type) instanceof Type.Pointer pointer)) {
      return null;
    }
    String unit = Typedefs.shape(pointer.target()).key();
    return unit.equals("void") || unit.equals("unsigned char")
        ? (Typedefs.isConst(pointer.target()) ? "const " : "") + unit
        : null;
  }

  private static String pattern(Type type, String name) {
    return Types.unqualified(type).declare(name);
  }

  void add(Parameter parameter) {
    String pointee = pointee(parameter.type());
    if (pointee != null && !parameter.name().isEmpty()) {
      patterns.put(pattern(parameter.type(), parameter.name()), pointee);
    }
  }

  /** A pattern cannot tell a parameter from a variable, whose value must outlast the call. */
  void exclude(Type type, String name) {
    if (pointee(type) != null) {
      excluded.add(pattern(type, name));
      returned = true;
    }
  }

  /** What must precede the headers. */
  String before() {
    StringBuilder text = new StringBuilder();
    patterns.forEach(
        (pattern, pointee) -> {
          if (!excluded.contains(pattern)) {
            String macro = "QUAFF_BYTES_" + pointee.toUpperCase(Locale.ROOT).replace(' ', '_');
            text.append(
                "#ifdef "
                    + macro
                    + "\n%apply "
                    + pointee
                    + " *BYTES { "
                    + pattern
                    + " };\n#endif\n");
          }
        });
    return text.toString();
  }

  /** What can follow them: a way to read the memory that the library gives. */
  String after() {
    return returned ? "%include <cdata.i>\n" : "";
  }
}
