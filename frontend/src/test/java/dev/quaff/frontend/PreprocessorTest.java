package dev.quaff.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessorTest {
  private static String expand(String text) {
    Stages stages = new Stages("test.i", text);
    String tokens = stages.tokens();
    assertThat(stages.diagnostics.messages()).isEmpty();
    return tokens;
  }

  private static boolean holds(String condition) {
    return expand("#if " + condition + "\nyes\n#else\nno\n#endif\n").equals("yes");
  }

  static Stream<Arguments> expansions() {
    return Stream.of(
        Arguments.of("#define S(x) #x\nS( a  \"b\\n\" )", "\"a \\\"b\\\\n\\\"\""),
        Arguments.of("#define P(a, b) a ## b\nP(x, 1) P(, y) P(<, <)", "x1 y <<"),
        Arguments.of("#define V(f, ...) f(__VA_ARGS__)\nV(g, 1, 2)", "g ( 1 , 2 )"),
        Arguments.of(
            "#define O(...) f(0 __VA_OPT__(,) __VA_ARGS__)\nO() O(1)", "f ( 0 ) f ( 0 , 1 )"),
        Arguments.of("#define E(a, b) x a y ## b z ## w\nE(,) E(1, 2)", "x y zw x 1 y2 zw"),
        Arguments.of("#define O(a, ...) __VA_OPT__(p a ## q #a) r\nO(1, 2)", "p 1q \"1\" r"),
        Arguments.of("#define I(x) x\n\nI(a __LINE__) I(b)", "a 3 b"),
        Arguments.of("%define T(n) \"n\" \"next\" \"x\" %enddef\nT(v)", "\"v\" \"next\" \"x\""),
        Arguments.of("#define a a b\n#define b a\na", "a a"),
        Arguments.of("#define F(x) x\nF + F(F)(1)", "F + F ( 1 )"),
        Arguments.of("#define X 1\nR\"d(X \" // )d\" X", "R\"d(X \" // )d\" 1"),
        Arguments.of("#define LONG a \\\n b\nLONG", "a b"),
        Arguments.of("%define M(n)\nint n;\n#if 0\nint no;\n#endif\n%enddef\nM(x)", "int x ;"),
        Arguments.of("%define Q(n) `n` %enddef\nQ(x) Q(\"y\")", "\"x\" \"y\""),
        Arguments.of("%define V(n) n$argnum $n a$b %enddef\nV(x)", "x$argnum $x a$b"),
        Arguments.of(
            "%define J(n) %{get ## _##n \"a##b\"\n#define C(a) a##b%} %enddef\nJ(x)",
            "get_x \"a##b\"\n#define C(a) a##b"),
        Arguments.of("#define C %{a \\\nb%}\nC", "a b"),
        Arguments.of("#if 0\ndon't\n#elif 1\nb\n#else\nc\n#endif", "b"));
  }

  @Test
  void macrosAreExpandedInTheCodeOfAMacro() {
    String definitions = "#define N 4\n#define TWICE(x) (2*x)\n";
    String code =
        "TWICE (N) TWICE \"N\" /* N */ $N SELF\n#ifdef N\n#if defined(N) || defined(M)\n#define N";
    assertThat(expand(definitions + "%define SELF %{" + code + "%} %enddef\nSELF"))
        .isEqualTo("(2*4) TWICE \"N\" /* N */ $N SELF\n#if 1\n#if 1 || defined(M)\n#define N");
    assertThat(expand(definitions + "%{" + code + "%}")).isEqualTo(code);
  }

  @ParameterizedTest
  @MethodSource("expansions")
  void expands(String text, String expected) {
    assertThat(expand(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1'000 == 0x3E8", "-1 > 0u", "0b101 == 5", "'a' == 97", "!defined(X) && !defined Y",
        "1 || 1 / 0", "(1 ? 2 : 3) == 2", "-7 / 2 == -3", "1 << 40 > 0", "UNKNOWN == 0"
      })
  void evaluates(String condition) {
    assertThat(holds(condition)).isTrue();
    assertThat(holds("!(" + condition + ")")).isFalse();
  }

  @Property(seed = "1", tries = 200)
  void arithmeticAgreesWithJava(@ForAll short a, @ForAll short b, @ForAll short c) {
    long divisor = c == 0 ? 1 : c;
    long expected = ((long) a * b - a / divisor + b % divisor) ^ c;
    String written =
        "((%1$s) * (%2$s) - (%1$s) / (%3$s) + (%2$s) %% (%3$s) ^ (%4$s))"
            .formatted(a, b, divisor, c);
    assertThat(holds(written + " == " + expected)).isTrue();
  }
}
