package dev.quaff.lang.lua;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.List;

/** Generates, compiles and runs Lua modules in a workspace. */
final class LuaBinding {
  /** An interpreter, by Debian's names for its program and for its folder of headers. */
  enum Interpreter {
    LUA_54("lua5.4", "lua5.4"),
    LUA_51("lua5.1", "lua5.1"),
    LUAJIT("luajit", "luajit-2.1");

    final String program;
    final String include;

    Interpreter(String program, String folder) {
      this.program = program;
      this.include = "-I/usr/include/" + folder;
    }
  }

  private final Workspace workspace;
  private final Interpreter interpreter;

  LuaBinding(Workspace workspace, Interpreter interpreter) {
    this.workspace =
        workspace.copy(Path.of("src/test/callers")).copy(Path.of("src/test/interfaces"));
    this.interpreter = interpreter;
  }

  /** Under AddressSanitizer, a destructor that an error skips shows as a leak. */
  private boolean sanitizes() {
    return interpreter == Interpreter.LUA_54;
  }

  LuaBinding build(String name, String... flags) {
    String wrapper = workspace.generate("lua", name, "", List.of(flags));
    String checks = sanitizes() ? "-fsanitize=address" : "-O1";
    workspace
        .compile(wrapper, name + ".so", List.of(interpreter.include, "-pthread", checks))
        .orFail();
    return this;
  }

  void run(String caller) {
    String preload = sanitizes() ? library("libasan.so") + " " + library("libstdc++.so") : "";
    Outcome outcome =
        workspace
            .run("env", "LD_PRELOAD=" + preload, interpreter.program, "call_" + caller + ".lua")
            .orFail();
    assertThat(outcome.out() + outcome.err()).isEmpty();
  }

  private String library(String name) {
    return workspace.run("g++", "-print-file-name=" + name).orFail().out().strip();
  }
}
