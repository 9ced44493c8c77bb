package dev.quaff.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.FatalError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parser and the passes, seen through the IR's dump. */
class PassesTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden");

  private static String ir(String text) {
    Stages stages = new Stages("test.i", "%module m\n" + text);
    String ir = stages.ir();
    assertThat(stages.diagnostics.messages()).isEmpty();
    return ir;
  }

  @Test
  void dumpIsAsRecorded() throws IOException {
    assertThat(new Stages("shapes.i", Files.readString(GOLDEN.resolve("shapes.i"))).ir())
        .isEqualTo(Files.readString(GOLDEN.resolve("shapes.ir")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          auto f(int) noexcept -> long;                             | f(int) -> long
          [[nodiscard]] unsigned long int f(signed);                | f(int) -> unsigned long
          namespace a::b { inline namespace c { int f(); } }        | free f: a::b::
          struct A { virtual void f() = 0; }; struct B : A {};      | abstract class B
          template <class... T> void f(T...); %template(g) f<int, char>; | (int,char) -> void
          template <bool> struct S { int a(); }; template <> struct S<false> { int b(); }; %template(T) S<0>; | method b:
          %rename(g) f(int); void f(int); void f(char);             | free g: f(int)
          %rename(g) n::f(B *); namespace n { struct B; void f(B *); }    | free g:
          %rename(g) n::f(n::B *); namespace n { struct B; void f(B *); } | free f:
          namespace n { void f(); } %rename("$ignore") *::g; namespace n { void g(); } void g(); | free g: g()
          """)
  void wraps(String text, String expected) {
    assertThat(ir(text).replace(", ", ",")).contains(expected);
  }

  @Test
  void extensionIsNamedWhereItIsWritten() {
    assertThat(ir("%extend A { int f() { return 1; } } %rename(g) f; struct A {}; int f();"))
        .contains("method f:", "free g:");
  }

  @Test
  void anyScopeLeavesOutFriends() {
    assertThat(ir("%rename(g) *::f; namespace n { struct A { void f(); friend void f(A); }; }"))
        .contains("method g:", "free f:");
  }

  @Test
  void deletedConstructorIsNotImplied() {
    assertThat(ir("struct A { A() = delete; }; struct B : A {};")).doesNotContain("constructor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int x; struct A : x {};                                      | 0
          namespace a = unknown;                                       | 0
          struct A : Unknown {};                                       | 401
          template <class> struct A {}; template <class> struct A {};  | 302
          %extend Missing { int f(); }                                 | 303
          '#define HALF 1 /'                                           | 305
          """)
  void diagnoses(String text, int number) {
    Stages stages = new Stages("test.i", "%module m\n" + text + "\n");
    stages.ir();
    assertThat(stages.diagnostics.messages())
        .extracting(Diagnostic::number, message -> message.location().line())
        .contains(tuple(number, 2));
  }

  @Provide
  Arbitrary<List<String>> soup() {
    return Arbitraries.of(
            ("int A B struct enum template typedef namespace using operator const < > ( ) { } [ ]"
                    + " ; , : :: = * & ~ ... 1 \"s\" %extend %template %rename %typemap %constant")
                .split(" ", -1))
        .list()
        .ofMaxSize(14);
  }

  @Property(seed = "1", tries = 3000)
  void anyInputGivesAModuleOrALocatedError(@ForAll("soup") List<String> words) {
    Stages stages = new Stages("test.i", "%module m\n" + String.join(" ", words));
    try {
      assertThat(stages.ir()).startsWith("module ");
    } catch (FatalError error) {
      assertThat(error.location().line()).isPositive();
    }
    assertThat(stages.diagnostics.messages()).allMatch(message -> message.location().line() > 0);
  }
}
