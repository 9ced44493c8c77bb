package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.Lexer;
import dev.quaff.frontend.lex.PpToken;
import dev.quaff.frontend.source.IncludePolicy;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Literals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the directives that define macros and read files, and collects the tokens that remain. */
public final class Preprocessor {
  /** A text that is being read: a file, or the code of an {@code %inline}. */
  private record Open(
      @Nullable SourceFile file, boolean isImport, int conditionals, boolean onlyMacros) {}

  private final PreprocessorOptions options;
  private final SourceLoader loader;
  private final Diagnostics diagnostics;
  private final Input input = new Input();
  private final Expander expander;
  private final Conditionals conditionals;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<SourceFile> included = new HashSet<>();
  private final Rereading rereading = new Rereading();
  private final List<PpToken> output = new ArrayList<>();
  private final MacroConstants constants;
  private final Set<SourceFile> once = new HashSet<>();
  private final List<Preprocessed.Include> unfollowed = new ArrayList<>();
  private boolean errorsAreWarnings;

  private Preprocessor(PreprocessorOptions options, SourceLoader loader, Diagnostics diagnostics) {
    this.options = options;
    this.loader = loader;
    this.diagnostics = diagnostics;
    this.errorsAreWarnings = options.errorsAreWarnings();
    this.constants = new MacroConstants(options, diagnostics);
    this.expander =
        new Expander(input, diagnostics, this::directiveLine, () -> open.getFirst().onlyMacros);
    this.conditionals =
        new Conditionals(
            input, expander, diagnostics, name -> locate(name) != null, options.headers() != null);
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
    return new Preprocessed(
        preprocessor.output, preprocessor.constants.all(), preprocessor.unfollowed);
  }

  private void read(SourceFile file) {
    noteNamed(file);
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
    IncludePolicy headers = options.headers();
    open.push(
        new Open(
            file,
            isImport,
            conditionals.depth(),
            headers != null && headers.givesOnlyMacros(file)));
    input.openFile(new Lexer(file));
    markImporting();
  }

  private void noteNamed(SourceFile file) {
    IncludePolicy headers = options.headers();
    if (headers != null && !file.isInterface() && open.stream().noneMatch(Open::isImport)) {
      headers.addNamed(file);
    }
  }

  private void close(PpToken end) {
    Open closed = open.pop();
    conditionals.closeDownTo(closed.conditionals);
    input.closeFile();
    if (closed.file != null) {
      rereading.noteEnd(closed.file);
    }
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
      default -> output.addAll(RetiredDirectives.replace(directive, input, diagnostics));
    }
  }

  /** The tokens of a list in parentheses, if one comes next. */
  private List<PpToken> parenthesised() {
    List<PpToken> tokens = new ArrayList<>();
    if (input.peek().is('(')) {
      PpToken token;
      do {
        token = expander.next();
        tokens.add(token);
      } while (!token.is(')') && token.kind() != PpToken.Kind.END);
    }
    return tokens;
  }

  /** The name after {@code %include}: a string, {@code <name>}, a macro, or a bare name. */
  private String fileOperand() {
    List<PpToken> tokens = new ArrayList<>(List.of(input.next()));
    PpToken first = tokens.get(0);
    while (first.kind() != PpToken.Kind.STRING
        && !input.peek().lineStart()
        && !tokens.get(tokens.size() - 1).is('>')
        && (first.is('<') || (input.peek().space().isEmpty() && !input.peek().is(';')))) {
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

  /** Finds what {@code __has_include} names. */
  private @Nullable SourceFile locate(List<PpToken> operand) {
    IncludePolicy headers = options.headers();
    SourceFile from = open.getFirst().file;
    return headers == null || from == null || !(headers.isExact() || from.isForeign())
        ? find(fileName(operand), Location.NONE)
        : headers.find(fileName(operand), isQuoted(operand), false, from, Location.NONE);
  }

  private boolean isQuoted(List<PpToken> operand) {
    return !operand.isEmpty()
        && (operand.get(0).isIdentifier() ? expander.expandAll(operand) : operand)
            .stream().anyMatch(token -> token.kind() == PpToken.Kind.STRING);
  }

  /** Follows an {@code #include} as a compiler does. A header may be read more than once. */
  private void follow(PpToken hash, List<PpToken> operand, boolean next, IncludePolicy headers) {
    SourceFile file =
        headers.find(
            fileName(operand), isQuoted(operand), next, hash.location().file(), hash.location());
    if (file == null) {
      if (headers.isExact()) {
        diagnostics.error(
            hash.location(), "cannot find '" + fileName(operand) + "'; -I can name its folder");
      }
    } else if (!once.contains(file)) {
      Limit.INCLUDE_DEPTH.check(open.size(), hash.location());
      if (included.add(file)) {
        headers.classify(file, isQuoted(operand), hash.location().file());
        file.setIncludedAt(hash.location());
      }
      openFile(file, false);
    }
  }

  private @Nullable SourceFile find(String name, Location at) {
    SourceLoader.Found found = search(name, at);
    return found == null ? null : found.file();
  }

  private SourceLoader.@Nullable Found search(String name, Location at) {
    List<SourceFile> including = new ArrayList<>();
    for (Open each : open) {
      if (each.file != null) {
        including.add(each.file);
      }
    }
    return name.isEmpty() ? null : loader.locate(name, including, at);
  }

  private void include(PpToken directive, List<PpToken> arguments, String name, boolean isImport) {
    SourceLoader.Found found = search(name, directive.location());
    if (found == null) {
      String message =
          "cannot find '"
              + name
              + "' in the working folder, beside the including file, in an -I folder or in the library"
              + loader.suggest(name, directive.location().file());
      if (options.ignoreMissing()) {
        diagnostics.warn(Warning.PP_MISSING_FILE, directive.location(), message);
      } else {
        diagnostics.error(directive.location(), message);
      }
      return;
    }
    Limit.INCLUDE_DEPTH.check(open.size(), directive.location());
    SourceFile file = found.file();
    if (!isImport) {
      noteNamed(file);
    }
    boolean isFirst = included.add(file);
    if (isFirst) {
      file.setIncludedAt(directive.location());
    }
    boolean mayRepeat = directive.is("%include") && !once.contains(file);
    if (isFirst || (mayRepeat && rereading.claims(found))) {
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
      at.file().addInlineCode(at.line(), at.line() + (int) code.text().lines().count());
      open.push(new Open(null, false, conditionals.depth(), false));
      input.openFile(
          new Lexer(code.text(), new Location(at.file(), at.line(), at.column() + 2, at.cause())));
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
      } else if (token.is('%') && input.peek().is("enddef") && depth-- == 0) {
        input.next();
        break;
      }
      depth += token.is('%') && input.peek().is("define") ? 1 : 0;
      tokens.add(token);
    }
    define(Macro.parse(tokens, true, directive.location(), diagnostics));
  }

  private void define(@Nullable Macro macro) {
    // A default argument should say NULL, and not what one compiler makes of it.
    if (macro == null || (macro.name().equals("NULL") && macro.location().file().isForeign())) {
      return;
    }
    Macro earlier = expander.macros().put(macro.name(), macro);
    boolean repeated = earlier != null && earlier.hasSameDefinitionAs(macro);
    rereading.noteChange(macro.name());
    if (earlier != null
        && !repeated
        && !earlier.location().file().isLibrary()
        && !earlier.location().file().isForeign()
        && !macro.location().file().isLibrary()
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
        && !macro.location().file().isLibrary()
        && !macro.location().file().isForeign()) {
      // Nothing that is wrong with a macro matters until it is used.
      List<PpToken> value = expander.expandQuietly(macro.body());
      if (value != null) {
        constants.consider(macro, PpToken.toExpression(value), output.size());
      }
    }
  }

  private void directiveLine(PpToken hash) {
    List<PpToken> line = input.restOfLine();
    // A number is a marker that another preprocessor left. Punctuation starts a comment, as in
    // "#%include <a.i>", which SWIG lets pass.
    if (line.isEmpty() || !line.get(0).isIdentifier()) {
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
      case "undef" -> {
        expander.macros().remove(Substitution.spell(rest));
        rereading.noteChange(Substitution.spell(rest));
      }
      case "include", "include_next", "import" -> {
        IncludePolicy headers = options.headers();
        if (headers != null && !hash.location().file().isInterface()) {
          follow(hash, rest, name.equals("include_next"), headers);
        } else if (options.includes() != PreprocessorOptions.Includes.IGNORED) {
          include(
              hash,
              List.of(),
              fileName(rest),
              options.includes() == PreprocessorOptions.Includes.IMPORTED);
        } else if (!hash.location().file().isInterface()) {
          unfollowed.add(new Preprocessed.Include(fileName(rest), isQuoted(rest), hash.location()));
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
              "#error "
                  + Substitution.spell(rest)
                  + (options.headers() == null && !unfollowed.isEmpty()
                      ? " (-auto follows #include, and -cpperraswarn makes this a warning)"
                      : " (-cpperraswarn makes this a warning)"));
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
    if (rest.size() == 1 && rest.get(0).is("once")) {
      once.add(hash.location().file());
    }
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
