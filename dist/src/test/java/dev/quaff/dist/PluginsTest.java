package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  @TempDir private Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeInput() {
    workspace = Installation.workspace(folder).write("m.i", "%module m\nint twice(int);\n");
  }

  /** Makes a jar whose one class has the same name as that of any other. */
  private void plugin(String jar, String version, String flag, String generate) {
    String root = jar + ".d/";
    workspace
        .write(root + "META-INF/services/dev.quaff.spi.LanguageModule", "p.P")
        .write(root + "p/lib/p.swg", "")
        .write("manifest", "Quaff-SPI: " + version + "\n")
        .write(
            "P.java",
            """
            package p;
            import dev.quaff.spi.*;
            import java.util.*;
            public class P implements LanguageModule {
              public String flag() { return FLAG; }
              public String title() { return "P"; }
              public List<Flag> flags() { return List.of(); }
              public Setup setup(Flags flags) { return new Setup(List.of(), "p.swg", List.of(), Set.of()); }
              public void generate(Generation run) { GENERATE }
            }
            """
                .replace("FLAG", flag)
                .replace("GENERATE", generate));
    tool("javac", "-d", at(root), at("P.java"));
    tool("jar", "cfm", at(jar), at("manifest"), "-C", at(root), ".");
  }

  private String at(String name) {
    return workspace.path(name).toString();
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void theExampleBuildsAgainstInstalledArtifactsAndWorksFromThePluginsFolder() throws IOException {
    Path example = Installation.CLONE.resolve("examples/capi");
    Installation.maven(new Workspace(example), "-q", "package").orFail();
    Path home = Installation.unpack(folder);
    Files.copy(example.resolve("target/quaff-capi-1.0.jar"), home.resolve("plugins/capi.jar"));
    String quaff = home.resolve("bin/quaff").toString();
    assertThat(workspace.run(quaff, "-languages").out())
        .containsPattern("-capi +C +\\S+plugins/capi.jar")
        .containsPattern("-lua +Lua +\\S+quaff-lang-lua");
    assertThat(workspace.run(quaff, "-capi", "-help").out()).contains("-prefix <name>");
    workspace
        .copy(example.resolve("src/test/resources"))
        .run(quaff, "-capi", "-c++", "-build", "shapes.i")
        .orFail();
    workspace.run("gcc", "-fsanitize=address", "caller.c", "./libshapes.so").orFail();
    assertThat(workspace.run("./a.out").orFail().out()).isEqualTo("a width is never negative\n");
  }

  @Test
  void theManualsLanguageRuns() {
    String manual = workspace.read(System.getProperty("quaff.root") + "/docs/plugins.md");
    workspace
        .write("ListLanguage.java", manual.split("```(java)?", -1)[1])
        .write(
            "list/META-INF/services/dev.quaff.spi.LanguageModule", "org.example.list.ListLanguage")
        .write("list/org/example/list/lib/list.swg", "")
        .write("list/org/example/list/templates/list.vm", "#foreach($f in $it)$f.describe() #end");
    tool("javac", "-d", at("list"), at("ListLanguage.java"));
    tool("jar", "cf", at("list.jar"), "-C", at("list"), ".");
    Installation.quaff(workspace, "-plugin list.jar -list m.i").orFail();
    assertThat(workspace.read("functions.txt")).isEqualTo("twice(int) ");
  }

  @Test
  void eachJarHasItsOwnClasses() {
    plugin("a.jar", "1", "\"a\"", "run.files().add(run.paths().wrapper(), \"from a\");");
    plugin("b.jar", "1", "\"b\"", "run.files().add(run.paths().wrapper(), \"from b\");");
    workspace.withEnvironment("QUAFF_PLUGIN_PATH", "a.jar");
    for (String name : List.of("a", "b")) {
      Installation.quaff(workspace, "-plugin b.jar -" + name + " m.i").orFail();
      assertThat(workspace.read("m_wrap.c")).isEqualTo("from " + name);
    }
  }

  @Test
  void faultyJarsAreNamedAndStopNoOtherLanguage() {
    workspace.write("broken.jar", "no jar").withEnvironment("QUAFF_PLUGIN_PATH", ".:absent.jar");
    plugin("later.jar", "2", "\"later\"", "");
    plugin("clash.jar", "1", "\"python\"", "");
    plugin("option.jar", "1", "\"builtin\"", "");
    plugin("throws.jar", "1", "\"\".substring(1)", "");
    assertThat(Installation.quaff(workspace, "-python -builtin -Werror m.i").orFail().err())
        .contains(
            "broken.jar' is left out: it cannot be read as a jar",
            "later.jar' is left out: it is for version 2",
            "clash.jar' is left out: its flag -python belongs to Python",
            "option.jar' is left out: its flag -builtin belongs to Python",
            "throws.jar' is left out: it failed to load",
            "absent.jar' is left out: it does not exist")
        .doesNotContain("\tat ");
    assertThat(workspace.path("m.py")).exists();
    assertThat(Installation.quaff(workspace, "-python -w587 m.i").orFail().err()).isEmpty();
  }

  @Test
  void aPluginThatThrowsFailsItsRunByName() {
    plugin(
        "a.jar",
        "1",
        "\"a\"",
        "run.files().add(run.paths().wrapper(), \"\"); throw new NoSuchMethodError(\"gone\");");
    Outcome outcome = Installation.quaff(workspace, "-plugin a.jar -a m.i");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("the plugin 'a.jar' failed", "gone").hasLineCount(1);
    assertThat(workspace.path("m_wrap.c")).doesNotExist();
  }

  @Test
  void aFolderOverridesTemplates() {
    Installation.quaff(workspace, "-go -co file.vm").orFail();
    workspace
        .write("mine/go/file.vm", "// Ours.\n" + workspace.read("file.vm"))
        .write("mine/fiel.vm", "");
    assertThat(Installation.quaff(workspace, "-go -templates mine m.i").orFail().err())
        .contains("warning 588", "fiel.vm");
    assertThat(workspace.read("m.go")).startsWith("// Ours.").contains("func Twice(");
    workspace.write("mine/go/file.vm", "\n$it.absent()\n");
    assertThat(Installation.quaff(workspace, "-go -templates mine m.i").err())
        .contains("mine/go/file.vm:2:", "absent");
  }
}
