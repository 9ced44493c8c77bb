package dev.quaff.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.frontend.preprocess.Preprocessor;
import dev.quaff.frontend.preprocess.PreprocessorOptions;
import dev.quaff.frontend.source.Library;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludesTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** The tokens of an interface file in {@code src}, with {@code inc} on the search path. */
  private List<String> tokens(String text) {
    SourceLoader loader =
        new SourceLoader(folder, List.of(Path.of(""), Path.of("inc")), Library.NONE);
    List<SourceFile> files = List.of(new SourceFile("src/m.i", text, false));
    return Preprocessor.run(files, PreprocessorOptions.defaults(true), loader, new Diagnostics())
        .tokens()
        .stream()
        .map(PpToken::text)
        .toList();
  }

  @Test
  void theWorkingFolderComesFirstAndTheSearchPathLast() throws IOException {
    write("inc/a.h", "searched");
    write("src/a.h", "beside");
    assertThat(tokens("%include <a.h>")).containsExactly("beside");
    write("a.h", "working");
    assertThat(tokens("%include <a.h>")).containsExactly("working");
  }

  @Test
  void aFileIsReadAgainByAnotherPathUnderOtherMacros() throws IOException {
    write("a.h", "NAME");
    String twice =
        "%include <a.h>\n#define NAME again\n%include <a.h>\n%include <./a.h>\n%include <./a.h>";
    assertThat(tokens(twice)).containsExactly("NAME", "again");
    write("a.h", "OTHER");
    assertThat(tokens(twice)).containsExactly("OTHER");
    write("a.h", "#pragma once\nNAME");
    assertThat(tokens(twice)).containsExactly("NAME");
  }
}
