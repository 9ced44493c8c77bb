package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoxygenTest {
  private static final List<String> TINYXML =
      List.of("-auto", "-module", "m", "-outcurrentdir", "/usr/include/tinyxml2.h");

  @TempDir private Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeInput() {
    workspace =
        new Workspace(folder)
            .copy(Path.of("src/test/interfaces"))
            .withEnvironment("PYTHON", "/usr/bin/python3")
            .withEnvironment("CXXFLAGS", "-O0");
  }

  private void generate(String language, boolean real, String... more) {
    List<String> arguments = new ArrayList<>(List.of(language, "-c++"));
    arguments.addAll(real ? TINYXML : List.of("-doxygen", "documented.i"));
    arguments.addAll(List.of(more));
    Outcome outcome = workspace.quaff(arguments.toArray(String[]::new)).orFail();
    assertThat(outcome.err().contains("documented.i:18:1: warning 562")).isEqualTo(!real);
  }

  private String shell(String command) {
    Outcome outcome = workspace.run("sh", "-c", command).orFail();
    return outcome.out() + outcome.err();
  }

  private String python(String code) {
    return workspace.run("/usr/bin/python3", "-c", "import inspect, m; " + code).orFail().out();
  }

  @Test
  void pythonHasDocstrings() {
    generate("-python", false, "-build");
    assertThat(python("print(inspect.getdoc(m.Pot.heat))"))
        .isEqualTo(
            """
            Heats it.
            :type degrees: int
            :param degrees: how hot
            :type fast: boolean, optional
            :param fast: whether to hurry
            :rtype: int
            :return: the seconds taken
            See also: Pot.heat
            """);
    assertThat(
            python(
                    "[print(each.__doc__) for each in (m.Lid, m.unrelated, m.Pot.level, m.Pot.litres, m.Pot.twice, m.IntBox, m.IntBox.get, m.IntBox.__init__)]")
                .lines())
        .containsExactly(
            "Documented from afar.",
            "None",
            "How full it is.",
            "What it holds.",
            "Added later.",
            "Holds one thing.",
            "Gives the thing.",
            "None");
    assertThat(python("print(m.traps.__doc__)"))
        .contains("*/ \\u000a \"\\u000a\" \"\"\" a<b && c>d $module #define", "\"\\uZZZZ\"");
    assertThat(python("help(m.Pot)"))
        .contains(
            "Boils **water**.", "``boil``", "pour(self, /, cups)", ":param cups: how many cups");
  }

  @Test
  void javadocAcceptsTheComments() {
    generate("-java", false);
    assertThat(shell("javadoc -quiet -Xdoclint:all,-missing -d doc *.java")).isEmpty();
    assertThat(workspace.read("doc/Pot.html"))
        .contains(
            "Boils <b>water</b>.", "<code>degrees</code> - how hot", "#heat(", "How full it is.");
    assertThat(workspace.read("doc/Pot.State.html")).contains("Not yet boiled.");
    assertThat(workspace.read("doc/m.html")).contains("a&lt;b &amp;&amp; c&gt;d $module #define");
  }

  @Test
  void mcsAcceptsTheComments() {
    generate("-csharp", false);
    assertThat(shell("mcs -target:library -nowarn:1591 -doc:doc.xml *.cs")).isEmpty();
    assertThat(workspace.read("doc.xml"))
        .contains(
            "<summary>Boils <b>water</b>.</summary>",
            "<param name=\"fast\">whether to hurry</param>",
            "<returns>the seconds taken</returns>",
            "Not yet boiled.",
            "$module");
  }

  @Test
  void goDocShowsTheComments() {
    generate("-go", false, "-build");
    assertThat(shell("gofmt -d .")).isEmpty();
    assertThat(shell("go doc -all"))
        .contains(
            "Boils water.",
            "degrees: how hot",
            "Not yet boiled.",
            "Makes an empty one.",
            "$module");
  }

  @Test
  void luaGetsAnnotationsThatAreValidLua() {
    generate("-lua", false);
    assertThat(shell("lua5.4 m.d.lua")).isEmpty();
    assertThat(workspace.read("m.d.lua"))
        .contains(
            "---@class m.Pot\n---@overload fun(): m.Pot\n",
            "---@param fast? boolean # whether to hurry\n---@return integer # the seconds taken\nfunction m.Pot:heat(degrees, fast) end",
            "---What it holds.\n---@type number\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -java   | javadoc -quiet -Xdoclint:all,-missing -d doc *.java | cat doc/XMLDocument.html
          -csharp | mcs -target:library -nowarn:1591 -doc:doc.xml *.cs  | cat doc.xml
          -go     | gofmt -d . && go mod init m 2>/dev/null             | go doc XMLDocument
          """)
  void aRealHeaderDrawsNoComplaint(String language, String check, String show) {
    generate(language, true);
    assertThat(shell(check)).isEmpty();
    assertThat(shell(show)).contains("Parse an XML file from a character string.");
  }

  @Test
  void helpShowsARealHeader() {
    generate("-python", true, "-build", "--", "-ltinyxml2");
    assertThat(python("help(m.XMLDocument)"))
        .contains("Parse an XML file from a character string.");
    StubsTest.check(workspace, "m");
  }
}
