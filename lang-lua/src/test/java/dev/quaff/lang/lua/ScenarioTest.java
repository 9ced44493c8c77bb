package dev.quaff.lang.lua;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.lang.lua.LuaBinding.Interpreter;
import dev.quaff.testkit.InstalledLibrary;
import dev.quaff.testkit.Scenario;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls the scenarios that all languages share, and those of Lua's own features. */
class ScenarioTest {
  static Stream<Arguments> sharedScenarioWorks() {
    return Stream.of(Scenario.values())
        .flatMap(
            scenario -> Stream.of(Interpreter.values()).map(lua -> Arguments.of(scenario, lua)));
  }

  @ParameterizedTest
  @MethodSource
  void sharedScenarioWorks(Scenario scenario, Interpreter lua, @TempDir Path folder) {
    new LuaBinding(scenario.install(new Workspace(folder)), lua)
        .build("m", "-c++")
        .run(scenario.id());
  }

  @ParameterizedTest
  @EnumSource
  void typemapsAndSectionsWorkInC(Interpreter lua, @TempDir Path folder) {
    new LuaBinding(new Workspace(folder), lua).build("plain").run("plain");
  }

  @ParameterizedTest
  @EnumSource
  void classesHaveOperatorsAndScopes(Interpreter lua, @TempDir Path folder) {
    new LuaBinding(new Workspace(folder), lua).build("classes", "-c++").run("classes");
  }

  @ParameterizedTest
  @EnumSource
  void luaErrorsRunDestructors(Interpreter lua, @TempDir Path folder) {
    new LuaBinding(new Workspace(folder), lua).build("unwinding", "-c++").run("unwinding");
  }

  @ParameterizedTest
  @EnumSource
  void subclassesOverrideAndAreKeptAlive(Interpreter lua, @TempDir Path folder) {
    new LuaBinding(new Workspace(folder), lua).build("subclasses", "-c++").run("subclasses");
  }

  @Test
  void aNewerReleaseMakesObjectsOfAbstractClasses(@TempDir Path folder) {
    new LuaBinding(new Workspace(folder), Interpreter.LUA_54)
        .build("newer", "-c++", "-swig-version", "4.5")
        .run("newer");
  }

  @Test
  void libraryWorks(@TempDir Path folder) {
    new LuaBinding(new Workspace(folder), Interpreter.LUA_54)
        .build("library", "-c++")
        .run("library");
  }

  @Test
  void modulesShareClassesInAnyOrderAndFlagsChangeNames(@TempDir Path folder) {
    new LuaBinding(new Workspace(folder), Interpreter.LUA_54)
        .build("bases", "-c++", "-eluac")
        .build("derived", "-c++", "-nomoduleglobal", "-no-old-metatable-bindings", "-squash-bases")
        .run("modules");
  }

  @Test
  void hostProgramConvertsPointersInSeveralInterpreters(@TempDir Path folder) {
    Workspace workspace = new Workspace(folder);
    new LuaBinding(workspace, Interpreter.LUA_54).build("bases", "-c++");
    workspace.quaff("-lua", "-c++", "-external-runtime").orFail();
    String compile =
        "g++ -Wall -Wextra -Werror -fsanitize=address host.cxx bases_wrap.cxx -llua5.4 -o host ";
    workspace.run((compile + Interpreter.LUA_54.include).split(" ")).orFail();
    assertThat(workspace.run("./host").orFail().out()).isEqualTo("11 7\n11 7\n");
  }

  @ParameterizedTest
  @MethodSource("dev.quaff.testkit.InstalledLibrary#common")
  void autoWrapsAnInstalledLibrary(InstalledLibrary library, @TempDir Path folder) {
    Workspace workspace = new Workspace(folder);
    String[] flags = library.install(workspace);
    new LuaBinding(workspace, Interpreter.LUA_54).build("m", flags).run(library.id());
  }
}
