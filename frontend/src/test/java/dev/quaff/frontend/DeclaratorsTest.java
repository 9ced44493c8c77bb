package dev.quaff.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Printing a type and parsing the text gives the same type. */
class DeclaratorsTest {
  private static final List<String> BUILTINS =
      List.of("int", "unsigned long", "long double", "signed char");

  /** Makes types that C++ allows. */
  private record Maker(Random random) {
    Type any(int depth) {
      return switch (random.nextInt(5)) {
        case 0 -> function(depth, false);
        case 1 ->
            new Type.Reference(
                random.nextBoolean() ? object(depth) : function(depth, false),
                random.nextBoolean());
        default -> object(depth);
      };
    }

    Type object(int depth) {
      Lexeme size =
          new Lexeme(Lexeme.Kind.NUMBER, Integer.toString(1 + random.nextInt(9)), false, null);
      return depth > 0 && random.nextInt(4) == 0
          ? new Type.Array(object(depth - 1), new Expression(List.of(size)))
          : scalar(depth);
    }

    Type scalar(int depth) {
      Type type =
          switch (random.nextInt(depth <= 0 ? 2 : 7)) {
            case 0 -> new Type.Builtin(BUILTINS.get(random.nextInt(BUILTINS.size())));
            case 1 -> new Type.Named(Name.of("ns").plus(new Name.Segment("Item")));
            case 2 ->
                new Type.Named(
                    Name.EMPTY.plus(
                        new Name.Segment("Pair", List.of(any(depth - 1), any(depth - 2)))));
            case 3 -> new Type.Pointer(function(depth - 1, false));
            case 4 ->
                new Type.MemberPointer(
                    new Type.Named(Name.of("Owner")),
                    random.nextBoolean() ? object(depth - 1) : function(depth - 1, true));
            default -> new Type.Pointer(object(depth - 1));
          };
      return Types.qualify(type, random.nextInt(3) == 0, random.nextInt(8) == 0);
    }

    Type function(int depth, boolean isMember) {
      List<Parameter> parameters = new ArrayList<>();
      for (int left = random.nextInt(3); left > 0; left--) {
        parameters.add(new Parameter(depth > 0 ? any(depth - 2) : scalar(0), ""));
      }
      boolean isConst = isMember && random.nextBoolean();
      String reference = isMember && random.nextBoolean() ? "&&" : "";
      return new Type.Callable(
          random.nextInt(4) == 0 ? Type.VOID : scalar(depth - 1),
          parameters,
          new FunctionSuffix(isConst, false, reference, random.nextInt(4) == 0, null, false, null));
    }
  }

  private static void assertDeclares(String text, Type type) {
    Stages stages = new Stages("test.i", text);
    List<Node> nodes = stages.parse();
    assertThat(stages.diagnostics.messages()).as(text).isEmpty();
    assertThat(nodes).as(text).hasSize(1);
    assertThat(((Declaration.Typedef) nodes.get(0)).type()).as(text).isEqualTo(type);
  }

  @Property(seed = "1", tries = 3000)
  void declaratorGivesItsType(@ForAll long seed) {
    Type type = new Maker(new Random(seed)).any(4);
    assertDeclares("typedef " + type.declare("name") + ";", type);
  }

  @Property(seed = "2", tries = 3000)
  void abstractDeclaratorGivesItsType(@ForAll long seed) {
    Type type = new Maker(new Random(seed)).any(4);
    assertDeclares("using name = " + type.spelling() + ";", type);
  }
}
