package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real builds by other tools, which know nothing of Quaff but its path. */
class BuildToolsTest {
  private static final String HEADER =
      "#define FACTOR 2\nstatic inline int scale(int n) { return FACTOR * n; }\n";

  @TempDir private Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeProject() {
    workspace =
        Installation.workspace(folder)
            .write("m.i", "%module m\n%{\n#include \"m.h\"\n%}\n%include \"m.h\"\n")
            .write("m.h", HEADER)
            .copy(Path.of("src/test/projects"));
  }

  private String python(String path, String expression) {
    return workspace
        .withEnvironment("PYTHONPATH", path)
        .run("/usr/bin/python3", "-B", "-c", "import m; print(" + expression + ")")
        .orFail()
        .out()
        .strip();
  }

  private void addConstant() {
    workspace.write("m.h", HEADER + "#define ADDED 7\n");
  }

  @Test
  void cmakeFindsQuaffAndFollowsDependencies() {
    String found =
        workspace
            .run("cmake", "-B", "build", "-DSWIG_EXECUTABLE=" + Installation.quaff())
            .orFail()
            .out();
    assertThat(found).contains("Found SWIG", "4.1.0");
    workspace.run("cmake", "--build", "build").orFail();
    assertThat(python("build", "m.scale(4)")).isEqualTo("8");
    addConstant();
    workspace.run("cmake", "--build", "build").orFail();
    assertThat(python("build", "m.ADDED")).isEqualTo("7");
  }

  @Test
  void setuptoolsTakesItsPath() {
    workspace
        .run(
            "/usr/bin/python3",
            "setup.py",
            "build_ext",
            "--inplace",
            "--swig=" + Installation.quaff())
        .orFail();
    assertThat(python(".", "m.scale(4)")).isEqualTo("8");
  }

  @Test
  void makeRebuildsOnlyAfterAChange() {
    String quaff = "QUAFF=" + Installation.quaff();
    workspace.run("make", quaff).orFail();
    assertThat(workspace.run("make", "-q", quaff).status()).isZero();
    addConstant();
    workspace.run("make", quaff).orFail();
    assertThat(python(".", "m.ADDED")).isEqualTo("7");
  }

  @Test
  void autoconfFindsTheAlias() {
    // The macro does not quote the program's path.
    Path home = Installation.unpack(folder);
    workspace.withEnvironment("PATH", home.resolve("alias") + ":" + System.getenv("PATH"));
    assertThat(workspace.run("sh", "-c", "aclocal && autoconf && ./configure").orFail().out())
        .contains(home + "/alias/swig", "SWIG version... 4.1.0", home + "/share/quaff");
    workspace.run("make", "-f", "configured.mk").orFail();
    assertThat(python(".", "m.scale(4)")).isEqualTo("8");
  }

  @Test
  void mavenGeneratesOnlyAfterAChange() {
    workspace.write("m.h", HEADER + "struct Gone { int n; };\n");
    assertThat(Installation.maven(workspace, "compile").orFail().out()).contains("Generated");
    assertThat(workspace.path("target/classes/org/example/Gone.class")).exists();
    assertThat(Installation.maven(workspace, "compile").orFail().out())
        .contains("Nothing to generate");
    addConstant();
    Installation.maven(workspace, "compile").orFail();
    assertThat(workspace.path("target/generated-sources/quaff/org/example/Gone.java"))
        .doesNotExist();

    String include = "-I" + System.getProperty("java.home") + "/include";
    workspace
        .compile(
            "target/generated-sources/quaff-native/m_wrap.c",
            "libm_jni.so",
            List.of(include, include + "/linux"))
        .orFail();
    workspace.write(
        "Use.java",
        "class Use { public static void main(String[] a) { System.loadLibrary(\"m_jni\"); System.out.print(org.example.m.scale(org.example.m.ADDED)); } }");
    workspace.run("javac", "-cp", "target/classes", "Use.java").orFail();
    assertThat(
            workspace
                .run("java", "-Djava.library.path=.", "-cp", "target/classes:.", "Use")
                .orFail()
                .out())
        .isEqualTo("14");

    workspace.write("m.i", "%module m\n%renam(a) b;\n");
    Outcome failed = Installation.maven(workspace, "compile");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).contains("m.i:2:1: error");
  }
}
