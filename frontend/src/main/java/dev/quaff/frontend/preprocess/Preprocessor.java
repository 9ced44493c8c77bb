package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.Lexer;
import dev.quaff.frontend.lex.PpToken;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.syntax.Directive;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the directives that define macros and read files, and collects the tokens that remain. */
public final class Preprocessor {
  /** Far above real code. */
  private static final int MAX_INCLUDE_DEPTH = 500;

  /** A text that is being read: a file, or the code of an {@code %inline}. */
  private record Open(@Nullable SourceFile file, boolean isImport, int conditionals) {}

  private final PreprocessorOptions options;
  private final SourceLoader loader;
  private final Diagnostics diagnostics;
  private final Input input = new Input();
  private final Expander expander;
  private final Conditionals conditionals;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<SourceFile> included = new HashSet<>();
  private final List<PpToken> output = new ArrayList<>();
  private final List<Preprocessed.MacroConstant> constants = new ArrayList<>();
  private boolean errorsAreWarnings;

  private Preprocessor(PreprocessorOptions options, SourceLoader loader, Diagnostics diagnostics) {
    this.options = options;
    this.loader = loader;
    this.diagnostics = diagnostics;
    this.errorsAreWarnings = options.errorsAreWarnings();
    this.expander = new Expander(input, diagnostics, this::directiveLine);
    this.conditionals =
        new Conditionals(
            input, expander, diagnostics, name -> find(fileName(name), Location.NONE) != null);
  }

  /** Preprocesses some files as if each included the next. */
  public static Preprocessed run(
      List<SourceFile> files,
      PreprocessorOptions options,
      SourceLoader loader,
      Diagnostics diagnostics) {
    Preprocessor preprocessor = new Preprocessor(options, loader, diagnostics);
    preprocessor.read(new SourceFile("<command line>", String.join("\n", options.macros()), true));
    files.forEach(preprocessor::read);
    return new Preprocessed(preprocessor.output, preprocessor.constants);
  }

  private void read(SourceFile file) {
    if (!included.add(file)) {
      return;
    }
    openFile(file, false);
    while (!open.isEmpty()) {
      PpToken token = expander.next();
      if (token.kind() == PpToken.Kind.END) {
        close(token);
      } else if (token.kind() == PpToken.Kind.DIRECTIVE) {
        percentDirective(token);
      } else {
        output.add(token);
      }
    }
  }

  private void openFile(SourceFile file, boolean isImport) {
    open.push(new Open(file, isImport, conditionals.depth()));
    input.openFile(new Lexer(file));
    markImporting();
  }

  private void close(PpToken end) {
    Open closed = open.pop();
    conditionals.closeDownTo(closed.conditionals);
    input.closeFile();
    if (closed.isImport) {
      output.add(end);
      markImporting();
    }
  }

  private void markImporting() {
    expander.macros().remove("SWIGIMPORTED");
    for (Open each : open) {
      if (each.isImport) {
        expander
            .macros()
            .put(
                "SWIGIMPORTED",
                new Macro(
                    "SWIGIMPORTED",
                    null,
                    false,
                    Lexer.tokenize("1", Location.NONE),
                    false,
                    Location.NONE));
      }
    }
  }

  private void percentDirective(PpToken directive) {
    switch (directive.text()) {
      case "%define" -> blockMacro(directive);
      case "%enddef" ->
          diagnostics.error(directive.location(), "this %enddef belongs to no %define");
      case "%include", "%import", "%extern" -> {
        if (directive.is("%extern")) {
          diagnostics.warn(
              Warning.DEPRECATED_EXTERN,
              directive.location(),
              "%extern is deprecated; use %import");
        }
        List<PpToken> arguments = parenthesised();
        include(directive, arguments, fileOperand(), !directive.is("%include"));
      }
      case "%inline" -> inline(directive);
      case "%insert" -> {
        output.add(directive);
        output.addAll(parenthesised());
        if (input.peek().kind() == PpToken.Kind.STRING) {
          output.add(contents(input.next()));
        }
      }
      case "%warn" ->
          diagnostics.warnAsWritten(
              PpToken.toExpression(List.of(expander.next())).toString().replace("\"", ""),
              directive.location(),
              "");
      case "%contents" -> output.add(contents(expander.next()));
      default -> output.add(directive);
    }
  }

  /** The tokens of a list in parentheses, if one comes next. */
  private List<PpToken> parenthesised() {
    List<PpToken> tokens = new ArrayList<>();
    if (input.peek().is("(")) {
      PpToken token;
      do {
        token = expander.next();
        tokens.add(token);
      } while (!token.is(")") && token.kind() != PpToken.Kind.END);
    }
    return tokens;
  }

  /** The name after {@code %include}: a string, {@code <name>}, a macro, or a bare name. */
  private String fileOperand() {
    List<PpToken> tokens = new ArrayList<>(List.of(input.next()));
    PpToken first = tokens.get(0);
    while (first.kind() != PpToken.Kind.STRING
        && !input.peek().lineStart()
        && !tokens.get(tokens.size() - 1).is(">")
        && (first.is("<") || (input.peek().space().isEmpty() && !input.peek().is(";")))) {
      tokens.add(input.next());
    }
    return fileName(tokens);
  }

  private String fileName(List<PpToken> written) {
    boolean isMacro = !written.isEmpty() && expander.macros().containsKey(written.get(0).text());
    String text = Substitution.spell(isMacro ? expander.expandAll(written) : written);
    boolean delimited = text.length() > 1 && (text.startsWith("\"") || text.startsWith("<"));
    return delimited ? text.substring(1, text.length() - 1).replace("\\\\", "\\").strip() : text;
  }

  private @Nullable SourceFile find(String name, Location at) {
    List<SourceFile> including = new ArrayList<>();
    for (Open each : open) {
      if (each.file != null) {
        including.add(each.file);
      }
    }
    return name.isEmpty() ? null : loader.find(name, including, at);
  }

  private void include(PpToken directive, List<PpToken> arguments, String name, boolean isImport) {
    SourceFile file = find(name, directive.location());
    if (file == null) {
      String message =
          "cannot find '" + name + "' beside the including file, in an -I folder or in the library";
      if (options.ignoreMissing()) {
        diagnostics.warn(Warning.PP_MISSING_FILE, directive.location(), message);
      } else {
        diagnostics.error(directive.location(), message);
      }
    } else if (open.size() > MAX_INCLUDE_DEPTH) {
      throw new FatalError(
          directive.location(),
          "files include each other more than " + MAX_INCLUDE_DEPTH + " deep");
    } else if (included.add(file)) {
      if (isImport) {
        output.add(directive.as(PpToken.Kind.DIRECTIVE, "%import"));
        output.addAll(arguments);
        output.add(
            directive
                .as(PpToken.Kind.STRING, Literals.quote(name))
                .placed(" ", false, directive.location()));
      }
      openFile(file, isImport);
    }
  }

  /** A file's text as a block of code. */
  private PpToken contents(PpToken name) {
    SourceFile file = find(fileName(List.of(name)), name.location());
    if (file == null) {
      diagnostics.error(name.location(), "cannot find " + name.text() + " to insert it");
    }
    return name.as(PpToken.Kind.CODE, file == null ? "" : file.text());
  }

  /** The code goes to the wrapper as it is, and is then also read for its declarations. */
  private void inline(PpToken directive) {
    PpToken code = expander.next();
    output.add(directive);
    if (code.kind() == PpToken.Kind.CODE) {
      output.add(code);
      Location at = code.location();
      open.push(new Open(null, false, conditionals.depth()));
      input.openFile(
          new Lexer(
              code.text(), new Location(at.file(), at.line(), at.column() + 2, at.expandedAt())));
    } else if (code.is("{")) {
      List<PpToken> body = new ArrayList<>();
      int depth = 0;
      for (PpToken token = expander.next(); depth > 0 || !token.is("}"); token = expander.next()) {
        if (token.kind() == PpToken.Kind.END) {
          throw new FatalError(code.location(), "this '{' has no '}'");
        }
        depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        body.add(token);
      }
      output.add(code.as(PpToken.Kind.CODE, PpToken.print(body) + "\n"));
      boolean passedOn = false;
      for (PpToken token : body) {
        passedOn = token.is("%#") || (passedOn && !token.space().contains("\n"));
        if (!passedOn) {
          output.add(token);
        }
      }
    } else {
      diagnostics.error(code.location(), "%inline needs a block of code in %{ and %}");
    }
  }

  @SuppressWarnings("OrphanedFormatString") // %define is no format.
  private void blockMacro(PpToken directive) {
    List<PpToken> tokens = new ArrayList<>();
    int depth = 0;
    while (true) {
      PpToken token = input.next();
      if (token.kind() == PpToken.Kind.END) {
        throw new FatalError(directive.location(), "this %define has no %enddef");
      } else if (token.is("%") && input.peek().is("enddef") && depth-- == 0) {
        input.next();
        break;
      }
      depth += token.is("%") && input.peek().is("define") ? 1 : 0;
      tokens.add(token);
    }
    define(Macro.parse(tokens, true, directive.location(), diagnostics));
  }

  private void define(@Nullable Macro macro) {
    if (macro == null) {
      return;
    }
    Macro earlier = expander.macros().put(macro.name(), macro);
    boolean repeated = earlier != null && earlier.hasSameDefinitionAs(macro);
    if (earlier != null
        && !repeated
        && !earlier.location().file().isLibrary()
        && macro.location().file().isInterface()) {
      diagnostics.error(
          macro.location(),
          "macro '" + macro.name() + "' is defined again, differently; #undef it first",
          new Diagnostic.Note(earlier.location(), "it was defined here"));
    }
    if (!repeated
        && !macro.isBlock()
        && macro.parameters() == null
        && !macro.name().startsWith("%")
        && !macro.location().file().isLibrary()) {
      addConstant(macro);
    }
  }

  /** A macro whose value is made of literals alone is also a constant. */
  private void addConstant(Macro macro) {

    // Nothing that is wrong with a macro matters until it is used.
    Expression value = PpToken.toExpression(expander.expandQuietly(macro.body()));
    boolean needsHeader =
        !options.cplusplus()
            && value.lexemes().stream()
                .anyMatch(word -> word.is("true") || word.is("false") || word.is("bool"));
    if (!needsHeader && (Evaluator.valueOf(value) != null || mayBeCast(value))) {
      constants.add(
          new Preprocessed.MacroConstant(
              output.size(),
              new Directive.ConstantDecl(macro.location(), macro.name(), null, value, true)));
    } else if (lacksLastOperand(value)) {
      diagnostics.warn(
          Warning.PARSE_BAD_VALUE,
          macro.location(),
          "the constant '" + macro.name() + "' is not wrapped, because it ends in an operator");
    }
  }

  /** Only the binder can tell whether {@code (name)1} or {@code name(1)} is a cast to a typedef. */
  private static boolean mayBeCast(Expression value) {
    List<Lexeme> lexemes = value.lexemes();
    for (int at = 0; at + 2 < lexemes.size(); at++) {
      Lexeme next = lexemes.get(at + 1);
      if (lexemes.get(at).kind() == Lexeme.Kind.NAME
          && (next.is("(")
              || next.is("{")
              || next.is(">")
              || (next.is(")") && !lexemes.get(at + 2).is(")")))) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is a constant with an arithmetic operator after it. */
  private static boolean lacksLastOperand(Expression value) {
    List<Lexeme> lexemes = value.lexemes();
    int last = lexemes.size() - 1;
    return last > 0
        && Set.of("+", "-", "*", "/", "%", "&", "|", "^").contains(lexemes.get(last).text())
        && Evaluator.valueOf(new Expression(lexemes.subList(0, last))) != null;
  }

  private void directiveLine(PpToken hash) {
    List<PpToken> line = input.restOfLine();
    // A line that starts with a number is a marker that another preprocessor left.
    if (line.isEmpty() || line.get(0).text().chars().allMatch(Character::isDigit)) {
      return;
    }
    String name = line.get(0).text();
    List<PpToken> rest = line.subList(1, line.size());
    if (Conditionals.handles(name)) {
      conditionals.run(line);
      return;
    }
    switch (name) {
      case "define" -> define(Macro.parse(rest, false, hash.location(), diagnostics));
      case "undef" -> expander.macros().remove(Substitution.spell(rest));
      case "include", "include_next", "import" -> {
        if (options.includes() != PreprocessorOptions.Includes.IGNORED) {
          include(
              hash,
              List.of(),
              fileName(rest),
              options.includes() == PreprocessorOptions.Includes.IMPORTED);
        }
      }
      case "warning" ->
          diagnostics.warn(
              Warning.PP_CPP_WARNING, hash.location(), "#warning " + Substitution.spell(rest));
      case "error" -> {
        if (errorsAreWarnings) {
          diagnostics.warn(
              Warning.PP_CPP_ERROR, hash.location(), "#error " + Substitution.spell(rest));
        } else {
          diagnostics.error(
              hash.location(),
              "#error " + Substitution.spell(rest) + " (-cpperraswarn makes this a warning)");
        }
      }
      case "pragma" -> pragma(hash, rest);
      case "line", "ident", "sccs", "assert", "unassert" -> {}
      default ->
          diagnostics.error(
              hash.location(),
              "'#"
                  + name
                  + "' is not a preprocessor directive; code in another language belongs between %{ and %}");
    }
  }

  private void pragma(PpToken hash, List<PpToken> rest) {
    if (rest.size() < 2 || !rest.get(0).is("SWIG")) {
      return;
    }
    String value =
        Substitution.spell(expander.expandAll(rest.subList(Math.min(3, rest.size()), rest.size())));
    if (rest.get(1).is("nowarn")) {
      diagnostics.filter().apply(value);
    } else if (rest.get(1).is("cpperraswarn")) {
      errorsAreWarnings = !value.equals("0");
    } else {
      diagnostics.error(
          hash.location(),
          "'"
              + rest.get(1).text()
              + "' is not a SWIG pragma; there are 'nowarn' and 'cpperraswarn'");
    }
  }
}
