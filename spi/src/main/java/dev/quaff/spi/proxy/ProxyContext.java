package dev.quaff.spi.proxy;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.spi.Generation;
import dev.quaff.spi.doc.Documentation;
import dev.quaff.spi.flat.FlatFunctions;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the parts of one run share. */
public final class ProxyContext {
  private final Generation generation;
  private final ProxyLanguage language;
  private final ProxyNames names;
  private final Pragmas pragmas;
  private final Documentation documentation;
  private final FlatFunctions functions;
  private final String bridgeName;
  private final Set<String> reserved;

  /** Defines the special variables that proxy languages have. */
  public ProxyContext(Generation generation, ProxyLanguage language) {
    this.generation = generation;
    this.language = language;
    this.documentation = new Documentation(generation, "#");
    Vocabulary words = language.vocabulary();
    ModuleModel module = generation.module();
    String chosen = module.option(words.bridgeWord() + "classname");
    this.bridgeName = chosen.isEmpty() ? module.name() + words.bridgeSuffix() : chosen;
    this.names = new ProxyNames(module, language, hasProxies());
    this.functions = new FlatFunctions(generation, language);
    Typemaps typemaps = generation.typemaps();
    typemaps.defineVariable("module", moduleClassName());
    typemaps.defineVariable("imclassname", bridgeName);
    typemaps.defineTypeWord("proxyclass", names::proxyName);
    typemaps.defineTypeWord("hasproxy", type -> Boolean.toString(names.classFor(type) != null));
    typemaps.defineTypeWord(words.own("classname"), names::proxyName);
    typemaps.defineTypeWord(words.own("interfacename"), type -> names.interfaceName(type, true));
    typemaps.defineTypeWord("interfacename", type -> names.interfaceName(type, false));
    typemaps.defineTypeWord("enumtype", type -> isWide(module.enumOf(type)) ? "long" : "int");
    typemaps.defineTypeWord(
        "enumcarrier", type -> language.enumCarrier(isWide(module.enumOf(type))));
    this.pragmas = new Pragmas(typemaps, words);
    this.reserved = new HashSet<>(List.of(pragmas.value("reservedwords").split("[\\s,]+", -1)));
  }

  /** The run. */
  public Generation generation() {
    return generation;
  }

  /** The Doxygen comments. */
  public Documentation documentation() {
    return documentation;
  }

  /** Names the proxies of types. */
  public ProxyNames names() {
    return names;
  }

  /** Writes C functions. */
  public FlatFunctions functions() {
    return functions;
  }

  /** The name of the class that declares the C functions. */
  public String bridgeName() {
    return bridgeName;
  }

  /** The last value of one of the language's pragmas, or the empty string. */
  public String pragma(String name) {
    return pragmas.value(name);
  }

  /** Renders one of the language's templates, or a shared one. */
  public String render(String template, Object view) {
    return generation.renderer().render(template, view);
  }

  /** The code typemaps of a class, whether or not this module wraps it. */
  public TypeCode codeOf(ClassModel type) {
    return new TypeCode(
        this, type.type(), type.name(), type.declared().noEarlierThan(type.end()), Map.of());
  }

  boolean hasProxies() {
    return !generation.flags().has("noproxy");
  }

  String moduleClassName() {
    String name = generation.module().name();
    return name.equals(bridgeName) ? name + "Module" : name;
  }

  boolean isWide(@Nullable EnumModel enumeration) {
    return enumeration != null
        && EnumRange.of(enumeration, generation.module()).isWide(language.keepsUnderlyingType());
  }

  /** Whether a parameter cannot have a name. */
  public boolean isReserved(String name) {
    return reserved.contains(name);
  }

  ProxyLanguage language() {
    return language;
  }

  Vocabulary vocabulary() {
    return language.vocabulary();
  }

  Typemaps typemaps() {
    return generation.typemaps();
  }

  Pragmas pragmas() {
    return pragmas;
  }

  void warn(Vocabulary.Complaint complaint, Declared declared, String message) {
    vocabulary().warn(generation.diagnostics(), complaint, declared, message);
  }
}
