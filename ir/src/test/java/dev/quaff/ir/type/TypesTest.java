package dev.quaff.ir.type;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.ir.expr.Expression;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypesTest {
  @Test
  void declaratorsNestAsCReadsThem() {
    Type function =
        new Type.Callable(Type.VOID, List.of(new Parameter(Type.INT, "")), FunctionSuffix.NONE);
    Type table = new Type.Array(new Type.Pointer(function), Expression.NONE);
    assertThat(table.declare("handlers")).isEqualTo("void (*handlers[])(int)");
    assertThat(new Type.Pointer(new Type.Array(Type.INT, Expression.NONE)).declare("rows"))
        .isEqualTo("int (*rows)[]");
  }

  @Test
  void referencesCollapse() {
    Type lvalue = Types.reference(Type.INT, false);
    Type rvalue = Types.reference(Type.INT, true);
    assertThat(Types.reference(lvalue, true)).isEqualTo(lvalue);
    assertThat(Types.reference(rvalue, false)).isEqualTo(lvalue);
    assertThat(Types.reference(rvalue, true)).isEqualTo(rvalue);
  }

  @Test
  void constnessCountsAtEveryLevel() {
    Type toConst = new Type.Pointer(Types.constant(Type.INT));
    Type constPointer = Types.constant(new Type.Pointer(Type.INT));
    assertThat(Types.same(toConst, constPointer)).isFalse();
    assertThat(Types.same(Types.unqualified(constPointer), new Type.Pointer(Type.INT))).isTrue();
  }
}
