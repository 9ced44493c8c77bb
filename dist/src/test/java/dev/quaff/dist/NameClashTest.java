package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A member and a type that come to one name in the target language can both be used. */
class NameClashTest {
  @TempDir private Path folder;

  private Workspace workspace(String input) {
    return new Workspace(folder).withEnvironment("CXXFLAGS", "-O0").write("m.i", input);
  }

  @Test
  void csharpMethodGivesWayToANestedType() {
    Workspace workspace =
        workspace(
            """
            %module m
            %rename(Kind) kind;
            %inline %{
            struct Hash { enum class Kind { Fast }; Kind kind() const { return Kind::Fast; } };
            %}
            """);
    assertThat(workspace.quaff("-csharp", "-c++", "-build", "m.i").orFail().err())
        .contains("warning 314");
    workspace.write(
        "Use.cs", "class Use { static void Main() { System.Console.Write(new Hash().Kind_()); } }");
    assertThat(workspace.run("sh", "-c", "mcs -r:m.dll Use.cs && mono Use.exe").orFail().out())
        .isEqualTo("Fast");
  }

  @Test
  void rubyVariableStandsBesideAClass() {
    Workspace workspace =
        workspace(
            """
            %module m
            %inline %{
            namespace shapes { struct Origin { int x = 4; }; }
            shapes::Origin Origin;
            %}
            """);
    workspace.quaff("-ruby", "-c++", "-Werror", "-build", "m.i").orFail();
    String caller = "require 'm'; print M.Origin.x + M::Origin.new.x";
    assertThat(workspace.run("ruby", "-I.", "-e", caller).orFail().out()).isEqualTo("8");
  }
}
