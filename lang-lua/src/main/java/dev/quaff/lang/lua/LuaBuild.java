package dev.quaff.lang.lua;

import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Host;
import dev.quaff.spi.build.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the module for the interpreter that {@code LUA} names. */
final class LuaBuild {
  private static final Tool LUA =
      new Tool("LUA", List.of("lua", "lua5.4", "lua5.3", "lua5.2", "lua5.1", "luajit"), "lua5.4");

  private LuaBuild() {}

  static void plan(Build build) {
    Host host = build.host();
    List<String> lua = host.find(LUA);
    String flavour =
        host.ask(
            lua,
            "-e",
            "io.write(jit and 'luajit-' .. jit.version:match('%d+%.%d+') or 'lua' .. _VERSION:sub(5))");
    List<Path> folders = new ArrayList<>();
    if (!host.variable("LUA_INCDIR").isEmpty()) {
      folders.add(Path.of(host.variable("LUA_INCDIR")));
    } else {
      for (Path root :
          List.of(Path.of(lua.get(0)).resolveSibling("../include"), Path.of("/usr/include"))) {
        folders.addAll(
            List.of(root.resolve(flavour), root.resolve(flavour.replace(".", "")), root));
      }
    }
    String debianPackage =
        flavour.startsWith("luajit")
            ? "libluajit-5.1-dev"
            : "lib" + flavour + (flavour.endsWith("5.1") ? "-0-dev" : "-dev");
    String name = build.generation().module().name();
    Path library =
        build.compileExtension(
            name, List.of(host.folderOf("lauxlib.h", folders, debianPackage, "LUA_INCDIR")));
    // Binds every symbol, and does not open the module.
    String load =
        "local open, why = package.loadlib([==["
            + library
            + "]==], 'luaopen_"
            + name
            + "') if not open then print(why) os.exit(1) end";
    build.add("loading " + name, lua, List.of("-e", load));
  }
}
