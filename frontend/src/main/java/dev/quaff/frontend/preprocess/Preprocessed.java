package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.syntax.Directive;
import java.util.List;

/** The tokens that the parser reads, and the constants that {@code #define} made among them. */
public record Preprocessed(
    List<PpToken> tokens, List<MacroConstant> constants, List<Include> unfollowed) {
  /** An {@code #include} in a header that was passed over. */
  public record Include(String name, boolean quoted, Location at) {}

  /** A constant whose definition stood before the token at {@code index}. */
  public record MacroConstant(int index, Directive.ConstantDecl constant) {}
}
