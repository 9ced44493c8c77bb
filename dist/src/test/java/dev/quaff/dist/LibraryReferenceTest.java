package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LibraryReferenceTest {
  @Test
  void pageIsCurrent() throws IOException {
    Path root = Path.of(System.getProperty("quaff.root"));
    String current = LibraryReference.of(root);
    Files.writeString(
        Files.createDirectories(root.resolve("dist/target")).resolve("library.md"), current);
    assertThat(root.resolve("docs/library.md"))
        .as("docs/library.md, over which dist/target/library.md may be copied")
        .content()
        .isEqualTo(current);
  }
}
