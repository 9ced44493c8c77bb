package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which declarations a pattern matches. SWIG 4.1 and 4.5 give the same answers. */
class TypemapMatchingTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (char *p, int n)        | void f(char *p, int n);                 | true
          (char *p, int n)        | void f(const char *p, int n);           | false
          (char *p, int n)        | void f(Text p, int n);                  | false
          (char *, int n)         | void f(char *p, int n);                 | false
          (SWIGTYPE *p, int n)    | void f(Thing *p, int n);                | false
          (char *p, int n)        | void f(char *p, const Count n);         | true
          (char *p, int)          | void f(char *p, int any);               | true
          (char *p, SWIGTYPE *q)  | void f(char *p, Thing *q);              | true
          (char *p, int n, int m) | void f(char *p, Count n, int m);        | false
          (int *p, int n)         | %template(Counts) Box<Count>;           | true
          (long *p, int n)        | %template(Counts) Box<Count>;           | false
          """)
  void leadingParametersMatchExactlyAndTheLastBySearch(
      String pattern, String declaration, boolean matches) {
    String input =
        """
        %module m
        typedef char *Text;
        typedef int Count;
        struct Thing;
        template <class T> struct Box { void fill(T *p, int n); };
        """
            + ("%typemap(check) " + pattern + " \"/* chosen */\"\n" + declaration);
    Workspace workspace = new Workspace(folder).write("m.i", input);
    workspace.quaff("-python", "-c++", "m.i").orFail();
    assertThat(workspace.read("m_wrap.cxx").contains("/* chosen */")).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %typemap(freearg) Id = int;        |
          %typemap(throws) Id = char [ANY];  |
          %apply int ABSENT { Id };          |
          %apply (int a, int b) { (Id, Id) }; | warning 453
          %apply Absent { Id };              | warning 453
          %typemap(freearg) Id = Absent;     | has no 'freearg' typemap to copy
          """)
  void copyComplainsOnlyWhereSwigDoes(String directive, String complaint) {
    String err =
        new Workspace(folder)
            .write("m.i", "%module m\n" + directive)
            .quaff("-python", "-c++", "m.i")
            .err();
    if (complaint == null) {
      assertThat(err).isEmpty();
    } else {
      assertThat(err).contains(complaint);
    }
  }

  @Test
  void stepsComeInSwigsOrder() {
    String input =
        """
        %module m
        %feature("compactdefaultargs");
        %typemap(in) int first "/* converted */"
        %typemap(in, numinputs=0) int none "/* no argument */"
        %typemap(default) int last "/* default */"
        %typemap(arginit) int last "/* arginit */"
        void f(int first, int none, int last = 12345);
        """;
    Workspace workspace = new Workspace(folder).write("m.i", input);
    workspace.quaff("-python", "-c++", "m.i").orFail();
    assertThat(workspace.read("m_wrap.cxx"))
        .containsSubsequence(
            "(12345)", "/* arginit", "/* default", "/* no argument", "/* converted");
  }

  @Test
  void specialVariablesHaveSwigsValues() {
    String input =
        """
        %module m
        typedef struct Thing *Handle;
        %typemap(check) Handle "/* base $1_basetype in $1_size */"
        %typemap(ret) short "/* in $name */"
        %typemap(out) short "/* result $1_name */"
        namespace n { struct C { static short count(Handle); short size(); }; }
        """;
    Workspace workspace = new Workspace(folder).write("m.i", input);
    workspace.quaff("-python", "-c++", "m.i").orFail();
    assertThat(workspace.read("m_wrap.cxx"))
        .contains(
            "base Handle in arg1_size ",
            "in n::C::count ",
            "result n::C::count ",
            "in size ",
            "result size ");
  }
}
