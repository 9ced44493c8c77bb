package dev.quaff.spi.proxy;

import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The integers that an enumeration needs.
 *
 * @param declared the type after its colon, or null if it has none that is known
 * @param needed the first of {@code int}, {@code unsigned int}, {@code long long} and {@code
 *     unsigned long long} that holds all its known values
 * @param complete whether all its values are known
 */
public record EnumRange(@Nullable IntegerType declared, IntegerType needed, boolean complete) {
  private static final List<IntegerType> CANDIDATES =
      List.of(IntegerType.INT, IntegerType.UNSIGNED_INT, IntegerType.LONG_LONG);

  /** These are known even if the interface does not include {@code stdint.i}. */
  private static final Map<String, IntegerType> STANDARD =
      Map.of(
          "int8_t",
          IntegerType.SIGNED_CHAR,
          "uint8_t",
          IntegerType.UNSIGNED_CHAR,
          "int16_t",
          IntegerType.SHORT,
          "uint16_t",
          IntegerType.UNSIGNED_SHORT,
          "int32_t",
          IntegerType.INT,
          "uint32_t",
          IntegerType.UNSIGNED_INT,
          "int64_t",
          IntegerType.LONG_LONG,
          "uint64_t",
          IntegerType.UNSIGNED_LONG_LONG,
          "size_t",
          IntegerType.UNSIGNED_LONG);

  static EnumRange of(EnumModel enumeration, ModuleModel module) {
    List<BigInteger> values = new ArrayList<>();
    for (Constant enumerator : enumeration.enumerators()) {
      if (enumerator.value() instanceof Value.Integral integral) {
        values.add(integral.value());
      }
    }
    IntegerType needed =
        CANDIDATES.stream()
            .filter(type -> values.stream().allMatch(type::holds))
            .findFirst()
            .orElse(IntegerType.UNSIGNED_LONG_LONG);
    IntegerType declared = null;
    if (enumeration.underlying() != null) {
      Type shape = Typedefs.shape(module.lookup().resolve(enumeration.underlying()));
      declared =
          shape instanceof Type.Named named
              ? STANDARD.get(named.name().simple())
              : IntegerType.named(shape.key());
    }
    return new EnumRange(declared, needed, values.size() == enumeration.enumerators().size());
  }

  /** Whether its values cross as 64 bits. The declared type counts if asked, or if values do. */
  boolean isWide(boolean byDeclaration) {
    boolean declaredWide = declared != null && declared.compareTo(IntegerType.LONG) >= 0;
    return needed.compareTo(IntegerType.LONG) >= 0
        || (declaredWide && (byDeclaration || !complete || needed != IntegerType.INT));
  }
}
