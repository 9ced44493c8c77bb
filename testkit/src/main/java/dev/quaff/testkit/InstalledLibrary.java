package dev.quaff.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A library from Debian's packages, which {@code -auto} wraps with no interface file. */
public enum InstalledLibrary {
  /** From zlib1g-dev. */
  ZLIB(false, "zlib.h", "z"),
  /** From libsqlite3-dev. */
  SQLITE(false, "sqlite3.h", "sqlite3"),
  /** From libpng-dev. */
  PNG(false, "png.h", "png"),
  /** From libtinyxml2-dev. */
  TINYXML(true, "tinyxml2.h", "tinyxml2"),
  /** From libpugixml-dev. */
  PUGIXML(true, "pugixml.hpp", "pugixml"),
  /** From libjsoncpp-dev. */
  JSONCPP(true, "jsoncpp/json/json.h", "jsoncpp"),
  /** From libleveldb-dev. */
  LEVELDB(true, "leveldb/db.h", "leveldb"),
  /** From libyaml-cpp-dev. */
  YAML(true, "yaml-cpp/yaml.h", "yaml-cpp"),
  /** From libre2-dev. */
  RE2(true, "re2/re2.h", "re2"),
  /** From libfmt-dev. */
  FMT(true, "fmt/format.h", "fmt");

  private final boolean cplusplus;
  private final String header;
  private final String library;

  InstalledLibrary(boolean cplusplus, String header, String library) {
    this.cplusplus = cplusplus;
    this.header = header;
    this.library = library;
  }

  /** Those that every language is to be tried on. */
  public static List<InstalledLibrary> common() {
    return List.of(ZLIB, TINYXML, LEVELDB);
  }

  /** Its name in lower case, which callers' files can take. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Makes it what the workspace wraps as the module {@code m}, and gives Quaff's flags for it. */
  public String[] install(Workspace workspace) {
    workspace.withStandard("-std=gnu++17").wrapping("/usr/include/" + header, "-l" + library);
    List<String> flags = new ArrayList<>(cplusplus ? List.of("-c++") : List.of());
    flags.addAll(List.of("-auto", "-module", "m"));
    return flags.toArray(new String[0]);
  }
}
