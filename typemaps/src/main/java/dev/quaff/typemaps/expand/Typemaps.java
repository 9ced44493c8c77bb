package dev.quaff.typemaps.expand;

import dev.quaff.frontend.parse.Parser;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.output.Descriptors;
import dev.quaff.typemaps.output.Fragments;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.table.Typemap;
import dev.quaff.typemaps.table.TypemapTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds and expands typemaps, and emits the fragments and descriptors that their code needs. */
public final class Typemaps {
  /** Far above real code. It stops a {@code $typemap} that leads back to itself. */
  private static final int MAX_NESTING = 50;

  /**
   * The function that a typemap is expanded into.
   *
   * @param variables values for the special variables that are not about types, without the dollar
   * @param expansions collects the typemaps that are expanded here
   */
  public record Site(
      Declared declared, Variables variables, Locals locals, List<Expansion> expansions) {
    public Site(Declared declared, Variables variables, Locals locals) {
      this(declared, variables, locals, new ArrayList<>());
    }

    public Site(Declared declared, Map<String, String> variables, Locals locals) {
      this(declared, Variables.of(variables), locals);
    }

    public Site with(String variable, String value) {
      return new Site(declared, variables.with(variable, value), locals, expansions);
    }
  }

  /** A special variable of a language's own that describes a type. */
  public interface TypeWord {
    String of(Type type);
  }

  /** Hears of each search, for the debugging flags. The typemap is null if none was found. */
  public interface Listener {
    void searched(Location at, String method, Parameter parameter, @Nullable Typemap found);
  }

  private final ModuleModel module;
  private final Diagnostics diagnostics;
  private final TypemapTable table;
  private final Sections sections = new Sections();
  private final Descriptors descriptors = new Descriptors();
  private final TypeVariables typeVariables = new TypeVariables(descriptors);
  private final Fragments fragments;
  private final Listener listener;
  private final Map<String, String> moduleVariables = new HashMap<>();
  private final Map<String, List<Parameter>> patterns = new HashMap<>();
  private int nesting;

  public Typemaps(ModuleModel module, Diagnostics diagnostics, Listener listener) {
    this.module = module;
    this.diagnostics = diagnostics;
    this.listener = listener;
    this.table = new TypemapTable(module.typemaps(), diagnostics);
    this.fragments =
        new Fragments(
            module.fragments(),
            sections,
            diagnostics,
            (code, at) -> expandLoose(code, at, module.typemaps().size()));
  }

  public ModuleModel module() {
    return module;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public Sections sections() {
    return sections;
  }

  public Descriptors descriptors() {
    return descriptors;
  }

  public Fragments fragments() {
    return fragments;
  }

  /** Defines a special variable for all code, by its name without the dollar. */
  public void defineVariable(String name, String value) {
    moduleVariables.put(name, value);
  }

  /** Defines {@code $word}, with its forms {@code $*word}, {@code $&word} and {@code $2_word}. */
  public void defineTypeWord(String word, TypeWord meaning) {
    typeVariables.define(word, meaning);
  }

  /** Warns of the user's typemaps that fitted nothing. Call it when all is wrapped. */
  public void reportUnused() {
    if (diagnostics.shows(Warning.RULE_UNUSED)) {
      table.reportUnused(module.typemaps(), diagnostics);
    }
  }

  /** The typemaps that could be for some operands, the first of them at least. */
  public final class Search {
    private final List<Operand> operands;
    private final Declared declared;
    private final Parameter first;
    private final TypemapTable.Candidates candidates;

    private Search(List<Operand> operands, String qualifiedName, Declared declared) {
      this.operands = operands;
      this.declared = declared;
      List<Parameter> parameters = new ArrayList<>(operands.size());
      for (int at = 0; at < operands.size(); at++) {
        parameters.add(operands.get(at).parameter());
      }
      this.first = parameters.get(0);
      this.candidates = table.candidates(parameters, qualifiedName, declared);
      candidates.noteUse(declared);
    }

    public @Nullable Typemap find(String method) {
      Typemap found = candidates.find(method, declared.position());
      listener.searched(declared.location(), method, first, found);
      return found;
    }

    /** Finds a typemap and expands it, or gives null. */
    public @Nullable Expansion expand(String method, Site site) {
      Typemap found = find(method);
      return found == null ? null : Typemaps.this.expand(found, operands, site);
    }
  }

  /** Searches for the parameters of a function, from some parameter on. */
  public Search search(List<Operand> operands, Declared declared) {
    return new Search(operands, "", declared);
  }

  /** Searches for the value that a variable is set to, which a pattern may name in full. */
  public Search searchValue(Operand value, Declared variable) {
    Name name = variable.name();
    return new Search(List.of(value), name.isQualified() ? name.toString() : "", variable);
  }

  /** Searches for a function's result or a variable, which a pattern may name in full. */
  public Search searchNamed(Type type, String variable, Declared declared) {
    Name name = declared.name();
    String simple = name.last().isConversion() ? name.last().toString() : name.simple();
    return new Search(
        List.of(new Operand(type, simple, variable)),
        name.isQualified() ? name.toString() : "",
        declared);
  }

  public Expansion expand(Typemap typemap, List<Operand> all, Site site) {
    List<Operand> operands = all.size() <= typemap.width() ? all : all.subList(0, typemap.width());
    fragments.requireAll(typemap.definition().options(), typemap.definition().location());
    Map<String, String> renamed = declareLocals(typemap, operands, site);
    Expansion expansion =
        new Expansion(
            typemap,
            code ->
                substitute(
                    CodeText.replaceNames(code.replace("%#", "#"), renamed), operands, site));
    // The descriptors in the code are needed, whoever reads it.
    expansion.code();
    return noted(expansion, site);
  }

  /**
   * Uses a typemap for its attributes alone. Its code is not expanded, and its locals are not
   * declared.
   */
  public Expansion select(Typemap typemap, List<Operand> operands, Site site) {
    fragments.requireAll(typemap.definition().options(), typemap.definition().location());
    return noted(new Expansion(typemap, code -> substitute(code, operands, site)), site);
  }

  private Expansion noted(Expansion expansion, Site site) {
    // This attribute names a descriptor that the code needs without mentioning it.
    expansion.option("needs");
    site.expansions.add(expansion);
    String warning = expansion.option("warning");
    if (warning != null) {
      diagnostics.warnAsWritten(warning, site.declared.location(), site.declared.silenced());
    }
    return expansion;
  }

  /** A typemap's locals get the argument's number, so that it can be used twice in one function. */
  private Map<String, String> declareLocals(Typemap typemap, List<Operand> operands, Site site) {
    if (typemap.pattern().locals().isEmpty()) {
      return Map.of();
    }
    List<Parameter> locals = new ArrayList<>(typemap.pattern().locals());
    // In a pattern such as "char *name(int)" the list is a signature, and declares nothing.
    locals.removeIf(local -> local.name().isEmpty());
    Map<String, String> renamed = new HashMap<>();
    for (Parameter local : locals) {
      boolean verbatim = local.name().startsWith("_global_") || local.name().contains("$");
      renamed.put(
          local.name(),
          verbatim
              ? substitute(local.name(), operands, site)
              : site.locals.unique(
                  local.name() + Objects.requireNonNullElse(site.variables.get("argnum"), "")));
    }
    for (Parameter local : locals) {
      Type type = Typedefs.settle(local.type());
      // A variable for a type takes part in the declarator, which matters for arrays and functions.
      String base = Types.base(type).spelling();
      TypeVariables.Match match =
          base.startsWith("$") ? typeVariables.read(base, 0, operands) : null;
      if (match != null && match.type() != null && match.end() == base.length()) {
        type = Types.withBase(type, match.type());
      }
      String name = Objects.requireNonNull(renamed.get(local.name()));
      String value =
          local.hasDefault()
              ? " = " + CodeText.replaceNames(local.defaultValue().toString(), renamed)
              : "";
      site.locals.define(name, substitute(type.declare(name) + value, operands, site));
    }
    return renamed;
  }

  /** Expands the macros in code that belongs to no function, such as an {@code %insert}. */
  public String expandLoose(String code, Location at, int position) {
    Declared nothing =
        new Declared(at, Name.of(""), "", Access.PUBLIC, Features.NONE, "", position);
    return substitute(code, List.of(), new Site(nothing, Map.of(), new Locals()));
  }

  /** Replaces the special variables in any code. One that is not known stays as it is. */
  public String substitute(String code, List<Operand> operands, Site site) {
    int dollar = code.indexOf('$');
    if (dollar < 0) {
      return code;
    }
    StringBuilder result = new StringBuilder(code.length() + 64);
    int at = 0;
    for (; dollar >= 0; dollar = code.indexOf('$', at)) {
      TypeVariables.Match match = readMacro(code, dollar, operands, site);
      match = match == null ? readPlain(code, dollar, site) : match;
      match = match == null ? typeVariables.read(code, dollar, operands) : match;
      result.append(code, at, dollar).append(match == null ? "$" : match.value());
      at = match == null ? dollar + 1 : match.end();
    }
    return result.append(code, at, code.length()).toString();
  }

  /** The longest variable that starts here, since text may follow it directly. */
  private TypeVariables.@Nullable Match readPlain(String code, int dollar, Site site) {
    int whole = CodeText.wordEnd(code, dollar + 1);
    // What follows an operand's number is part of the variable, as in $1_ltype.
    int least =
        whole > dollar + 1 && Character.isDigit(code.charAt(dollar + 1)) ? whole : dollar + 2;
    for (int end = whole; end >= least; end--) {
      String name = code.substring(dollar + 1, end);
      String value = site.variables.get(name);
      value = value == null ? moduleVariables.get(name) : value;
      if (value != null) {
        return new TypeVariables.Match(value, end, null);
      }
    }
    return null;
  }

  private TypeVariables.@Nullable Match readMacro(
      String code, int dollar, List<Operand> operands, Site site) {
    boolean descriptor = code.startsWith("$descriptor(", dollar);
    int open = descriptor || code.startsWith("$typemap(", dollar) ? code.indexOf('(', dollar) : -1;
    int close = open < 0 ? -1 : CodeText.closingParenthesis(code, open);
    if (close < 0) {
      return null;
    }
    String argument = substitute(code.substring(open + 1, close), operands, site);
    String value =
        descriptor
            ? descriptors.use(parse(argument, site).get(0).type())
            : nested(argument, operands, site);
    return new TypeVariables.Match(value, close + 1, null);
  }

  private List<Parameter> parse(String pattern, Site site) {
    List<Parameter> known = patterns.get(pattern);
    if (known != null) {
      return known;
    }
    List<Parameter> parameters =
        Parser.parsePattern(pattern, site.declared.location(), module.dialect().cplusplus());
    if (parameters == null) {
      throw new FatalError(
          site.declared.location(),
          "'" + pattern.strip() + "', in a $typemap or $descriptor that this needs, is not a type");
    }
    patterns.put(pattern, Types.mapParameters(parameters, module.lookup()::resolve));
    return parse(pattern, site);
  }

  /** Reads a type, or gives null if the text is none. */
  public @Nullable Type tryType(String text, Declared declared) {
    try {
      return parseType(text, declared);
    } catch (FatalError notAType) {
      return null;
    }
  }

  /** Reads a type that a feature or an attribute spells. */
  public Type parseType(String text, Declared declared) {
    return parse(text, new Site(declared, Map.of(), new Locals())).get(0).type();
  }

  /** {@code $typemap(method, pattern)} or {@code $typemap(method:attribute, pattern)}. */
  private String nested(String arguments, List<Operand> outer, Site site) {
    int comma = arguments.indexOf(',');
    Location at = site.declared.location();
    if (comma < 0 || nesting >= MAX_NESTING) {
      throw new FatalError(
          at,
          "$typemap("
              + arguments
              + ") "
              + (comma < 0 ? "needs a method and a type" : "leads back to itself"));
    }
    String[] method = arguments.substring(0, comma).strip().split(":", 2);
    List<Operand> operands = new ArrayList<>();
    // Settings such as ", name=value" follow the pattern, and define variables.
    String rest = arguments.substring(comma + 1);
    String[] pieces =
        rest.indexOf('=') < 0 ? new String[] {rest} : rest.split(",\\s*(?=\\w+\\s*=)", -1);
    Site inner = site;
    for (String setting : List.of(pieces).subList(1, pieces.length)) {
      inner =
          inner.with(
              setting.substring(0, setting.indexOf('=')).strip(),
              setting.substring(setting.indexOf('=') + 1).strip());
    }
    for (Parameter parameter : parse(pieces[0], site)) {
      String own =
          Objects.requireNonNullElse(
              inner.variables.get(Integer.toString(operands.size() + 1)), "");
      boolean inherits = own.isEmpty() && operands.size() < outer.size();
      own = own.isEmpty() ? "$" + (operands.size() + 1) : own;
      operands.add(
          new Operand(
              parameter.type(),
              parameter.name(),
              inherits ? outer.get(operands.size()).variable() : own));
    }
    nesting++;
    Expansion expansion = search(operands, site.declared).expand(method[0], inner);
    String value =
        expansion == null
            ? null
            : method.length == 1 ? expansion.code() : expansion.option(method[1]);
    nesting--;
    if (value == null) {
      diagnostics.error(
          at,
          "$typemap("
              + arguments
              + ") finds no "
              + (expansion == null ? "typemap" : "such attribute"));
    }
    return Objects.requireNonNullElse(value, "");
  }
}
