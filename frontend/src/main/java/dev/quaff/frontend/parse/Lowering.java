package dev.quaff.frontend.parse;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Term;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds IR declarations from what the grammar has read, and checks what a grammar cannot. */
final class Lowering {
  /**
   * Where the parser is. {@code className} is null outside any class, and {@code friends} gathers
   * the classes that it befriends.
   */
  record Context(
      @Nullable String className,
      boolean inExtend,
      boolean inNamespace,
      boolean hasCLinkage,
      List<String> friends) {}

  private static final int MAX_OLD_STYLE_TOKENS = 200;

  private static final Map<String, String> OPERATOR_WORDS =
      Map.ofEntries(
          Map.entry("and", "&&"),
          Map.entry("or", "||"),
          Map.entry("not", "!"),
          Map.entry("xor", "^"),
          Map.entry("bitand", "&"),
          Map.entry("bitor", "|"),
          Map.entry("compl", "~"),
          Map.entry("not_eq", "!="),
          Map.entry("and_eq", "&="),
          Map.entry("or_eq", "|="),
          Map.entry("xor_eq", "^="),
          Map.entry("co_await", "co_await"));

  private final boolean cplusplus;
  private final Diagnostics diagnostics;
  private Context context = new Context(null, false, false, false, new ArrayList<>());

  Lowering(boolean cplusplus, Diagnostics diagnostics) {
    this.cplusplus = cplusplus;
    this.diagnostics = diagnostics;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  Context context() {
    return context;
  }

  void restore(Context earlier) {
    context = earlier;
  }

  /** Enters a class or an {@code %extend}, and gives the context to restore after it. */
  Context enterClass(Name name, boolean isExtend) {
    Context outer = context;
    context =
        new Context(
            name.isEmpty() && isExtend ? outer.className : name.simple(),
            isExtend,
            outer.inNamespace,
            false,
            new ArrayList<>());
    return outer;
  }

  Context enterNamespace() {
    Context outer = context;
    context = new Context(null, false, true, outer.hasCLinkage, outer.friends);
    return outer;
  }

  boolean isInClass() {
    return context.className != null || context.inExtend;
  }

  static @Nullable String operatorWord(Token token) {
    return OPERATOR_WORDS.get(token.image);
  }

  /**
   * Whether a line such as {@code DISALLOW_COPY(Foo)} is a macro from a header that was not read.
   */
  boolean isMacroCall(Token token) {
    return Lookahead.isMacroLike(token)
        && token.next.kind == GrammarConstants.LPAREN
        && !Lookahead.opensDeclarator(token.next, false)
        && !context.inExtend
        && !token.image.equals(context.className);
  }

  boolean isExport(Token token) {
    return cplusplus
        && token.image.equals("export")
        && token.kind == GrammarConstants.IDENTIFIER
        && !isInClass();
  }

  /** {@code module a.b;} or {@code import a;}. These words can also be ordinary names. */
  boolean isAboutModules(Token start) {
    Token token = isExport(start) ? start.next : start;
    boolean imports = token.image.equals("import");
    if (!cplusplus
        || isInClass()
        || context.inNamespace
        || !(imports || token.image.equals("module"))) {
      return false;
    }
    Token next = token.next;
    return next.kind == GrammarConstants.IDENTIFIER
        ? Set.of(".", ":").contains(next.next.image)
            || (next.next.image.equals(";") && (imports || token != start))
        : Set.of(";", ":", "<").contains(next.image) || next.kind == GrammarConstants.STRING;
  }

  boolean isExplicitObject(Token token) {
    return cplusplus && token.image.equals("this") && token.next.kind != GrammarConstants.RPAREN;
  }

  /** Whether declarations and then a body follow a parameter list, as in C before 1989. */
  boolean hasOldStyleParameters(Token last) {
    Token token = last.next;
    if (cplusplus || token.kind == GrammarConstants.SEMICOLON) {
      return false;
    }
    for (int count = 0;
        count < MAX_OLD_STYLE_TOKENS && token.kind != GrammarConstants.LBRACE;
        count++, token = Lookahead.after(token)) {
      if (token.kind == GrammarConstants.SEMICOLON && token.next.kind == GrammarConstants.LBRACE) {
        return last.next.kind != GrammarConstants.COMMA;
      } else if (token.kind == GrammarConstants.LPAREN
          && token.next.kind != GrammarConstants.STAR
          && count > 0) {
        return false;
      }
    }
    return false;
  }

  /** {@code using name = type;} is a typedef. */
  void lowerAlias(
      Location location,
      Name name,
      Specifiers specifiers,
      Declarator declarator,
      List<Node> output) {
    if (specifiers.definition == null) {
      output.add(new Declaration.Typedef(location, name.simple(), declarator.type(specifiers)));
      return;
    }
    specifiers.words.add(Specifier.TYPEDEF);
    declarator.name = name;
    declarator.location = location;
    lower(specifiers, List.of(declarator), output);
  }

  Lexeme lexeme(Token token) throws SyntaxError {
    if (token.kind == GrammarConstants.CHARACTER
        && token.image.endsWith("''")
        && !token.image.endsWith("\\''")) {
      throw new SyntaxError(token, "a character constant is empty");
    } else if (!cplusplus && token.image.equals("<=>")) {
      throw new SyntaxError(token, "'<=>' is C++, and the input is read as C; add -c++");
    } else if (token.kind == GrammarConstants.NUMBER && hasEmptyExponent(token.image)) {
      throw new SyntaxError(token, "the exponent of '" + token.image + "' has no digits");
    }
    return token.source.toLexeme();
  }

  private static boolean hasEmptyExponent(String number) {
    char last = number.charAt(number.length() - 1);
    boolean hex = number.startsWith("0x") || number.startsWith("0X");
    return !hex && number.indexOf('_') < 0 && "eE+-".indexOf(last) >= 0;
  }

  static void addNamespace(
      Location location, Name path, boolean inline, List<Node> members, List<Node> output) {
    List<Node> inner = members;
    for (int at = path.segments().size() - 1; at > 0; at--) {
      inner =
          List.of(
              new Declaration.Namespace(
                  location, path.segments().get(at).identifier(), false, inner));
    }
    output.add(
        new Declaration.Namespace(
            location, path.isEmpty() ? "" : path.segments().get(0).identifier(), inline, inner));
  }

  /** Enters what follows {@code extern "C"}, and gives the context to restore after it. */
  Context enterLinkage(Token language) {
    Context outer = context;
    context =
        new Context(
            outer.className,
            outer.inExtend,
            outer.inNamespace,
            !language.image.equals("\"C++\""),
            outer.friends);
    if (!language.image.equals("\"C\"") && !language.image.equals("\"C++\"")) {
      diagnostics.warn(
          Warning.PARSE_UNDEFINED_EXTERN,
          language.source.location(),
          "the linkage " + language.image + " is not known, and is taken as \"C\"");
    }
    return outer;
  }

  /** Lowers one declaration, which may define a type and declare several names. */
  void lower(Specifiers specifiers, List<Declarator> declarators, List<Node> output) {
    Declaration definition = specifiers.definition;
    if (definition != null && !specifiers.words.contains(Specifier.FRIEND)) {
      lowerTagged(definition, specifiers, declarators, output);
    } else if (declarators.isEmpty()
        && specifiers.words.contains(Specifier.FRIEND)
        && specifiers.type() instanceof Type.Named friend) {
      context.friends.add(friend.name().simple());
    }
    for (Declarator declarator : declarators) {
      Type type = declarator.type(specifiers);
      Set<Specifier> words = EnumSet.copyOf(specifiers.words);
      words.addAll(declarator.words);
      if (declarator.name.simple().equals("class")) {
        diagnostics.warn(
            Warning.PARSE_CLASS_KEYWORD,
            declarator.location,
            "'class' is taken as a name, since the input is read as C");
      }
      if (declarator.name.isEmpty()) {
        if (!words.contains(Specifier.BIT_FIELD)) {
          diagnostics.error(declarator.location, "this declaration has no name");
        }
      } else if (words.contains(Specifier.TYPEDEF)) {
        output.add(new Declaration.Typedef(declarator.location, declarator.name.simple(), type));
      } else if (type instanceof Type.Callable callable) {
        // A deduction guide declares nothing.
        if (specifiers.hasType() || callable.result().equals(specifiers.type())) {
          output.add(
              Signatures.asTemplate(
                  function(
                      declarator,
                      Signatures.complete(callable, declarator),
                      words,
                      specifiers.hasType())));
        }
      } else {
        output.add(
            new Declaration.VariableDecl(
                declarator.location, declarator.name, type, words, declarator.initializer));
      }
    }
  }

  private void lowerTagged(
      Declaration definition,
      Specifiers specifiers,
      List<Declarator> declarators,
      List<Node> output) {
    Declaration.ClassDecl type = definition instanceof Declaration.ClassDecl own ? own : null;
    Declaration.EnumDecl enumeration = definition instanceof Declaration.EnumDecl own ? own : null;
    Name name = type != null ? type.name() : Objects.requireNonNull(enumeration).name();
    boolean hasBody =
        type != null
            ? type.members() != null
            : Objects.requireNonNull(enumeration).enumerators() != null;
    if (!hasBody && !declarators.isEmpty()) {
      return;
    }
    Declaration.Naming naming = naming(name, specifiers, declarators);
    if (name.isEmpty() && !(naming instanceof Declaration.Naming.Anonymous)) {
      name =
          Name.of(
              naming instanceof Declaration.Naming.ByDeclarator by
                  ? "$" + by.declarator()
                  : plainTypedef(specifiers, declarators));
      specifiers.setType(new Type.Named(name));
    }
    if (type != null) {
      output.add(
          new Declaration.ClassDecl(
              type.location(),
              type.tag(),
              name,
              naming,
              type.bases(),
              type.isFinal(),
              type.members(),
              type.friends()));
    } else if (enumeration != null) {
      output.add(
          new Declaration.EnumDecl(
              enumeration.location(),
              name,
              naming,
              enumeration.scoped(),
              enumeration.underlying(),
              enumeration.enumerators()));
    }
  }

  private static Declaration.Naming naming(
      Name tag, Specifiers specifiers, List<Declarator> declarators) {
    if (!tag.isEmpty()) {
      // In "typedef struct tag {} *pointer, name", SWIG keeps the tag.
      List<Declarator> first = declarators.subList(0, Math.min(1, declarators.size()));
      return new Declaration.Naming.Tagged(plainTypedef(specifiers, first));
    } else if (!plainTypedef(specifiers, declarators).isEmpty()) {
      return new Declaration.Naming.ByTypedef();
    } else if (declarators.isEmpty() || declarators.get(0).name.isEmpty()) {
      return new Declaration.Naming.Anonymous();
    }
    int indirections = 0;
    for (Type type = declarators.get(0).apply(Type.INT); type != null; type = Types.inner(type)) {
      indirections += type instanceof Type.Pointer || type instanceof Type.Array ? 1 : 0;
    }
    return new Declaration.Naming.ByDeclarator(
        declarators.get(0).name.simple(),
        indirections,
        specifiers.words.contains(Specifier.TYPEDEF));
  }

  /** The first name that a typedef gives to the type itself, or the empty string. */
  private static String plainTypedef(Specifiers specifiers, List<Declarator> declarators) {
    for (Declarator declarator : declarators) {
      if (specifiers.words.contains(Specifier.TYPEDEF)
          && declarator.apply(Type.INT).equals(Type.INT)) {
        return declarator.name.simple();
      }
    }
    return "";
  }

  private Declaration function(
      Declarator declarator, Type.Callable written, Set<Specifier> words, boolean hasType) {
    Name name = declarator.name;
    Location location = declarator.location;
    Type.Callable type = written;
    Declaration.Form form = Declaration.Form.ORDINARY;
    List<Type> conversion = name.last().isConversion() ? name.last().arguments() : null;
    if (conversion != null) {
      type = type.withResult(conversion.get(0));
    } else if (!hasType && !name.simple().startsWith("operator ")) {
      if (!isInClass() && !name.isQualified()) {
        return new Declaration.Skipped(
            location,
            name.simple(),
            Warning.LANG_RETURN_TYPE,
            "'" + name + "' has no return type, and is not wrapped; if it is a macro, define it");
      }
      form =
          name.simple().startsWith("~")
              ? Declaration.Form.DESTRUCTOR
              : Declaration.Form.CONSTRUCTOR;
      type = type.withResult(Type.VOID);
    }
    boolean noObject = form != Declaration.Form.ORDINARY || words.contains(Specifier.STATIC);
    if (noObject && !type.suffix().qualifiers().isEmpty()) {
      diagnostics.error(
          location,
          "'"
              + name
              + "' cannot be"
              + type.suffix().qualifiers()
              + ", because it is not an ordinary member function");
    }
    if (context.hasCLinkage) {
      words.add(Specifier.C_LINKAGE);
    }
    return new Declaration.FunctionDecl(location, name, form, type, words, declarator.body);
  }

  /** Makes templates of what the declaration after a template header declared. */
  static void addTemplates(
      Location location,
      List<Declaration.TemplateParameter> parameters,
      @Nullable Term constraint,
      List<Node> declared,
      List<Node> output) {
    for (Node node : declared) {
      if (node instanceof Declaration.Template inner
          && inner.parameters().stream().anyMatch(Declaration.TemplateParameter::isInvented)) {
        List<Declaration.TemplateParameter> all = new ArrayList<>(parameters);
        all.addAll(inner.parameters());
        output.add(new Declaration.Template(location, all, constraint, inner.subject()));
      } else if (node instanceof Declaration declaration) {
        output.add(new Declaration.Template(location, parameters, constraint, declaration));
      }
    }
  }

  static Declaration.TemplateParameter valueParameter(Parameter parameter, @Nullable Type usual) {
    return new Declaration.TemplateParameter(
        parameter.name(), parameter.type(), parameter.type() instanceof Type.Expansion, usual);
  }

  /** {@code template class X<int>;} asks the C++ compiler for code, and not Quaff for a wrapper. */
  static Declaration explicitInstantiation(Location location, Token start, boolean isExtern) {
    String name = start.image;
    for (Token token = start;
        token.kind != GrammarConstants.SEMICOLON
            && token.kind != GrammarConstants.EOF
            && token.kind != GrammarConstants.LPAREN;
        token = token.next) {
      if (token.kind == GrammarConstants.IDENTIFIER) {
        name = token.image;
        if (token.next.kind == GrammarConstants.LT) {
          break;
        }
      }
    }
    return new Declaration.Skipped(
        location,
        name,
        isExtern ? Warning.PARSE_EXTERN_TEMPLATE : Warning.PARSE_EXPLICIT_TEMPLATE,
        "an explicit instantiation of '" + name + "' makes no wrapper; %template does");
  }

  static List<Type> typesOf(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::type).toList();
  }
}
