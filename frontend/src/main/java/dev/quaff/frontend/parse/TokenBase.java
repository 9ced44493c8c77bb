package dev.quaff.frontend.parse;

import dev.quaff.frontend.lex.PpToken;
import org.jspecify.annotations.Nullable;

/** What the parser's tokens have beyond JavaCC's own fields. */
@SuppressWarnings("NullAway.Init")
public class TokenBase {
  /** The preprocessor's token, with its location. */
  PpToken source;

  /** Its position in the preprocessor's output. */
  int index;

  /** For an opening bracket, the one that closes it. */
  @Nullable Token closer;
}
