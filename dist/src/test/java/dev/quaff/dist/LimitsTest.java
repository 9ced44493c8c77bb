package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Input that is past a limit gets an error with its place, and input that is merely large works.
 */
class LimitsTest {
  private Workspace workspace;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  private static String chain(int count, IntFunction<String> link) {
    return IntStream.range(1, count).mapToObj(link).collect(Collectors.joining());
  }

  private Outcome wrap(String text) {
    return workspace.write("m.i", "%module m\n" + text + "\n").quaff("-python", "-c++", "m.i");
  }

  static Stream<Arguments> excess() {
    String doubled = "D(".repeat(60) + "y" + ")".repeat(60);
    return Stream.of(
        Arguments.of("nested", "namespace a {".repeat(2000) + "}".repeat(2000)),
        Arguments.of("nested", "int " + "*".repeat(2000) + "x;"),
        Arguments.of("nested", "a::".repeat(2000) + "b f();"),
        Arguments.of("nested", "A<".repeat(2000) + "int" + ">".repeat(2000) + " f();"),
        Arguments.of("tokens", "#define D(x) x x\nint " + doubled + ";"),
        Arguments.of("characters", "#define D(x) E(x)\n#define E(x) x##x\nint " + doubled + ";"),
        Arguments.of(
            "other macros",
            chain(5000, n -> "#define A" + n + "() A" + (n - 1) + "()\n") + "A4999()"),
        Arguments.of("itself", "template <int N> struct R : R<N + 1> {}; %template(X) R<0>;"),
        Arguments.of(
            "parts", chain(60, n -> "typedef P<T%d, T%d> T%d;".formatted(n - 1, n - 1, n))),
        Arguments.of(
            "levels",
            "struct A0 {};" + chain(300, n -> "struct A%d : A%d {};".formatted(n, n - 1))));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource
  void excess(String reason, String text) {
    Outcome outcome = wrap(text);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err().lines().findFirst().orElseThrow())
        .matches("m\\.i:\\d+:\\d+: error: .*")
        .contains("more than", reason);
  }

  @Test
  void headerThatIncludesItselfEnds() {
    assertThat(workspace.write("a.h", "#include \"a.h\"\n").quaff("-python", "-auto", "a.h").err())
        .startsWith("a.h:1:1: error: files include each other more than");
  }

  /** There are 2 to the 40 paths to the first class of each. */
  @Test
  void sharedBasesAndMembersAreVisitedOnce() {
    String bases =
        chain(
            40,
            n ->
                "struct A%1$d : virtual A%2$d, virtual B%2$d {}; struct B%1$d : virtual A%2$d, virtual B%2$d {};"
                    .formatted(n, n - 1));
    String members = chain(40, n -> "struct C%d { C%d a, b; };".formatted(n, n - 1));
    wrap("struct A0 {}; struct B0 {}; struct C0 {};" + bases + members).orFail();
    assertThat(workspace.read("m.py")).contains("class A39(A38, B38)", "class C39(");
  }
}
