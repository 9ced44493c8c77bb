package dev.quaff.dist;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * What a user has: a clone that has been through {@code mvn install}, into a repository of its own,
 * and the archive unpacked read-only under a path with a space. It is made once, for all the tests.
 */
final class Installation {
  static final String VERSION = "0.1.0";
  static final String ARCHIVE = "dist/target/quaff-" + VERSION + "-bin.tar.gz";
  static final Path FOLDER = temporaryFolder();
  static final Path CLONE = FOLDER.resolve("clone");
  static final Path REPOSITORY = FOLDER.resolve("repository");

  private static Path home;

  private Installation() {}

  private static Path temporaryFolder() {
    try {
      Path folder = Files.createTempDirectory("quaff-installed");
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> shell(folder.getParent(), "chmod -R u+w \"$0\" && rm -rf \"$0\"", folder)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String shell(Path folder, String script, Object... arguments) {
    return new Workspace(folder)
        .run(
            Stream.concat(
                    Stream.of("bash", "-ec", script), Stream.of(arguments).map(Object::toString))
                .toArray(String[]::new))
        .orFail()
        .out();
  }

  /** Clones from a URL the sources as they are now, committed or not. */
  static void cloneTo(Path target) {
    shell(
        FOLDER,
        """
        if [ ! -d origin.git ]; then
          git init -q --bare origin.git
          git --git-dir=origin.git --work-tree="$0" add -A
          git --git-dir=origin.git --work-tree="$0" -c user.name=test -c user.email=test@localhost commit -q -m test
        fi
        rm -rf "$1" && git clone -q "file://$PWD/origin.git" "$1"
        """,
        System.getProperty("quaff.root"),
        target);
  }

  static synchronized Path home() {
    if (home == null) {
      cloneTo(CLONE);
      // The repository borrows all that has been downloaded, and nothing of Quaff's.
      shell(
          FOLDER,
          """
          mkdir -p repository/dev
          for each in "$0"/* "$0"/dev/*; do
            case $each in "$0"/dev | "$0"/dev/quaff | *\\*) ;; *) ln -s "$each" "repository/${each#"$0"/}" ;; esac
          done
          """,
          System.getProperty("localRepository"));
      maven(new Workspace(CLONE), "-q", "-Dmaven.test.skip", "install").orFail();
      home = unpack(FOLDER.resolve("my tools"));
      shell(FOLDER, "chmod -R a-w \"$0\"", home);
    }
    return home;
  }

  static Path unpack(Path folder) {
    shell(FOLDER, "mkdir -p \"$0\" && tar -C \"$0\" -xzf \"$1\"", folder, CLONE.resolve(ARCHIVE));
    return folder.resolve("quaff-" + VERSION);
  }

  static String quaff() {
    return home().resolve("bin/quaff").toString();
  }

  /** A workspace whose runs share one cache, which is not the user's. */
  static Workspace workspace(Path folder) {
    home();
    return new Workspace(folder)
        .withEnvironment("QUAFF_CACHE", FOLDER.resolve("cache").toString())
        .withEnvironment("PYTHON", "/usr/bin/python3");
  }

  static Outcome quaff(Workspace workspace, String arguments) {
    return workspace.run(
        Stream.concat(Stream.of(quaff()), Stream.of(arguments.split(" "))).toArray(String[]::new));
  }

  static Outcome maven(Workspace workspace, String... arguments) {
    return workspace
        .withEnvironment("MAVEN_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1")
        .run(
            Stream.concat(
                    Stream.of("mvn", "-B", "-Dmaven.repo.local=" + REPOSITORY),
                    Stream.of(arguments))
                .toArray(String[]::new));
  }
}
