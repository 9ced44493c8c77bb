package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.Lexer;
import dev.quaff.frontend.lex.PpToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stack of files and macro expansions from which tokens come. */
final class Input {
  /** A file or a list of tokens. While it is open, the macro that it came from is disabled. */
  private static final class Source {
    final @Nullable Lexer lexer;
    final PpToken[] tokens;
    final String macro;
    int index;
    @Nullable PpToken ahead;

    Source(@Nullable Lexer lexer, List<PpToken> tokens, String macro) {
      this.lexer = lexer;
      this.tokens = tokens.toArray(new PpToken[0]);
      this.macro = macro;
    }

    /** It reads no token of the next line, which may have to be read in another mode. */
    boolean continuesLine() {
      if (lexer != null && ahead == null) {
        return !lexer.isAtLineStart();
      }
      PpToken token = peek();
      return token != null && !token.lineStart();
    }

    @Nullable PpToken peek() {
      if (lexer == null) {
        return index < tokens.length ? tokens[index] : null;
      }
      ahead = ahead == null ? lexer.next() : ahead;
      return ahead;
    }
  }

  private final Deque<Source> sources = new ArrayDeque<>();
  private final Set<String> disabled = new HashSet<>();

  /** Opens a text. It stays open, giving its END token, until {@link #closeFile}. */
  void openFile(Lexer lexer) {
    sources.push(new Source(lexer, List.of(), ""));
  }

  void closeFile() {
    sources.pop();
  }

  void push(List<PpToken> tokens, String macro) {
    sources.push(new Source(null, tokens, macro));
    disabled.add(macro);
  }

  int depth() {
    return sources.size();
  }

  boolean isDisabled(String macro) {
    return disabled.contains(macro);
  }

  PpToken peek() {
    while (true) {
      Source source = sources.getFirst();
      PpToken token = source.peek();
      if (token != null) {
        return token;
      }
      disabled.remove(sources.pop().macro);
    }
  }

  /** Takes a token. An END is never taken by this. */
  PpToken next() {
    PpToken token = peek();
    if (token.kind() != PpToken.Kind.END) {
      Source source = sources.getFirst();
      source.ahead = null;
      source.index++;
    }
    return token;
  }

  /** Takes the END that closes a list of tokens. */
  void closeList() {
    disabled.remove(sources.pop().macro);
  }

  /** Takes the rest of the line, which cannot reach beyond its own file or macro. */
  List<PpToken> restOfLine() {
    List<PpToken> line = new ArrayList<>();
    Source source = sources.getFirst();
    while (source.continuesLine()) {
      line.add(next());
    }
    return line;
  }

  void setSkipping(boolean skipping) {
    Lexer lexer = sources.getFirst().lexer;
    if (lexer != null) {
      lexer.setSkipping(skipping);
    }
  }
}
