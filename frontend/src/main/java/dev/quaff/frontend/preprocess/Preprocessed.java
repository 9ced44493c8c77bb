package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.syntax.Directive;
import java.util.List;

/** The tokens that the parser reads, and the constants that {@code #define} made among them. */
public record Preprocessed(List<PpToken> tokens, List<MacroConstant> constants) {
  /** A constant whose definition stood before the token at {@code index}. */
  public record MacroConstant(int index, Directive.ConstantDecl constant) {}
}
