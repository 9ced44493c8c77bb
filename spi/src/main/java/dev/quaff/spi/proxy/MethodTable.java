package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.typemaps.plan.FunctionCalls;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which methods each proxy has, and what they are to the methods of its bases. */
final class MethodTable {
  /**
   * A method of a proxy.
   *
   * @param route the bases through which it is inherited; empty if the class itself declares it
   * @param suffix tells its C function from those of its overloads
   * @param result the type that it is declared to give
   */
  record Entry(
      Function function,
      List<ClassModel> route,
      Signature signature,
      String suffix,
      Result result,
      boolean isProtected,
      boolean isVirtual,
      ProxyMethod.Relation relation) {
    String name() {
      return function.declared().targetName();
    }

    boolean isStatic() {
      return function.kind() != Function.Kind.METHOD;
    }
  }

  record Result(Type type, String spelling) {}

  private static final Pattern PROXY_NAME =
      Pattern.compile("\\$[*&]?\\w*(classname|interfacename|proxyclass)");

  private final ProxyContext context;
  private final Signatures signatures;
  private final Hierarchy hierarchy;
  private final FunctionCalls calls;
  private final Map<ClassSymbol, Map<String, Entry>> tables = new HashMap<>();

  MethodTable(
      ProxyContext context, Signatures signatures, Hierarchy hierarchy, FunctionCalls calls) {
    this.context = context;
    this.signatures = signatures;
    this.hierarchy = hierarchy;
    this.calls = calls;
  }

  /** The methods that a proxy declares, by the keys of their signatures. */
  Map<String, Entry> of(ClassModel type) {
    Map<String, Entry> table = tables.get(type.symbol());
    if (table == null) {
      table = new LinkedHashMap<>();
      for (Item member : type.members()) {
        if (member instanceof OverloadSet set
            && set.kind() != Function.Kind.CONSTRUCTOR
            && set.kind() != Function.Kind.DESTRUCTOR) {
          add(set, type, table);
        }
      }
      for (List<ClassModel> route : hierarchy.interfaceRoutes(type)) {
        addInherited(type, route, table);
      }
      if (type.director() != null && context.hasProxies()) {
        addOverridable(type, table);
      }
      tables.put(type.symbol(), table);
    }
    return table;
  }

  /** Adds the overloads that the language can tell apart, and gives them. */
  List<Entry> add(OverloadSet set, @Nullable ClassModel owner, Map<String, Entry> table) {
    List<Entry> added = new ArrayList<>();
    int number = 0;
    for (Function written : set.functions()) {
      Function function =
          written.kind() == Function.Kind.CONSTRUCTOR
              ? written
              : written.with(hierarchy.nameable(written.declared(), owner), written.callee());
      String suffix = set.functions().size() > 1 ? Mangler.OVERLOAD + number++ : "";
      if (function.isShortened() && context.language().hasOptionalParameters(function)) {
        continue;
      }
      Signature signature = signatures.of(calls.of(function, owner));
      if (signature == null) {
        continue;
      }
      String key =
          signature.key(
              !context.hasProxies()
                  ? signature.call().symbol()
                  : function.kind() == Function.Kind.CONSTRUCTOR
                      ? "new"
                      : function.declared().targetName());
      Entry rival = table.get(key);
      if (rival == null
          && !added.isEmpty()
          && cutsArgument(function, signature, added.get(added.size() - 1))) {
        rival = added.get(added.size() - 1);
      }
      Entry entry = rival == null ? relate(function, List.of(), signature, suffix, owner) : null;
      if (entry != null) {
        table.put(key, entry);
        added.add(entry);
      } else if (rival != null) {
        warnOfClash(
            function,
            rival.function,
            owner,
            "has the same parameters in " + context.vocabulary().title());
      }
    }
    return added;
  }

  /**
   * Whether a call leaves out only some of the parameters that a typemap makes of one argument. The
   * rest would become a pointer that no caller has, and make a null argument ambiguous.
   */
  private static boolean cutsArgument(Function function, Signature signature, Entry longer) {
    return function.isShortened()
        && longer.function.type().equals(function.type())
        && longer.name().equals(function.declared().targetName())
        && longer.signature.arguments().size() == signature.arguments().size()
        && signature.parameters().stream()
            .skip(Math.max(0, signature.parameters().size() - 1))
            .anyMatch(last -> last.types().proxy().typemap().isGeneric());
  }

  private void addInherited(ClassModel type, List<ClassModel> route, Map<String, Entry> table) {
    of(route.get(route.size() - 1))
        .forEach(
            (key, declared) -> {
              if (declared.isStatic() || declared.isProtected || !declared.route.isEmpty()) {
                return;
              }
              Entry own = table.get(key);
              if (own != null) {
                // An implementation must be as open as the interface, and have its result.
                Result result =
                    converts(own.result.type, declared.result.type) ? declared.result : own.result;
                table.put(
                    key,
                    new Entry(
                        own.function,
                        own.route,
                        own.signature,
                        own.suffix,
                        result,
                        false,
                        own.isVirtual,
                        own.relation));
                return;
              }
              boolean overloaded =
                  table.values().stream().anyMatch(other -> other.name().equals(declared.name()));
              String suffix = overloaded ? Mangler.OVERLOAD + table.size() : declared.suffix;
              inherit(declared.function, route, suffix, type)
                  .ifPresent(entry -> table.put(key, entry));
            });
  }

  /**
   * Declares again the virtual methods that a director inherits from another module's plain class.
   * That class always calls virtually, so an overrider that called it would call itself.
   */
  private void addOverridable(ClassModel type, Map<String, Entry> table) {
    List<ClassModel> chain = hierarchy.chain(type);
    Set<String> hidden = new HashSet<>(table.keySet());
    for (int at = 1; at < chain.size(); at++) {
      ClassModel base = chain.get(at);
      List<ClassModel> route = chain.subList(1, at + 1);
      boolean isForeign =
          base.director() == null && !Objects.equals(base.importedFrom(), type.importedFrom());
      of(base)
          .forEach(
              (key, above) -> {
                if (!hidden.add(key) || !isForeign || !above.isVirtual || above.isProtected) {
                  return;
                }
                List<ClassModel> whole = new ArrayList<>(route);
                whole.addAll(above.route);
                String suffix = Mangler.OVERLOAD + "inherited" + table.size();
                inherit(above.function, whole, suffix, type)
                    .ifPresent(entry -> table.put(key, entry));
              });
    }
  }

  /** The entry that declares a base's method again in a class, if there can be one. */
  private Optional<Entry> inherit(
      Function function, List<ClassModel> route, String suffix, ClassModel type) {
    return Optional.ofNullable(signatures.of(calls.inherited(function, type, route)))
        .map(signature -> relate(function, route, signature, suffix, type));
  }

  /** Gives null, after a warning, if a base has a method that this one cannot stand beside. */
  private @Nullable Entry relate(
      Function function,
      List<ClassModel> route,
      Signature signature,
      String suffix,
      @Nullable ClassModel owner) {
    Result result = new Result(function.type().result(), signature.result().proxyType(true));
    boolean isMethod = function.kind() == Function.Kind.METHOD;
    boolean isProtected = function.declared().access() == Access.PROTECTED;
    boolean isVirtual =
        isMethod
            && owner != null
            && function.callee().pointee() == null
            && (function.is(Specifier.VIRTUAL)
                || (!function.isExtension() && FunctionCalls.isVirtual(function, owner)));
    Entry above =
        owner == null || !context.hasProxies() || function.kind() == Function.Kind.CONSTRUCTOR
            ? null
            : inherited(owner, signature.key(function.declared().targetName()));
    if (above == null) {
      return new Entry(
          function,
          route,
          signature,
          suffix,
          result,
          isProtected,
          isVirtual,
          ProxyMethod.Relation.NONE);
    }
    boolean sameResult =
        Signature.plain(result.spelling).equals(Signature.plain(above.result.spelling));
    boolean sameKind = above.isStatic() != isMethod;
    boolean overrides =
        sameKind
            && (sameResult || converts(result.type, above.result.type))
            && above.isVirtual
            && above.function.overrideKey().equals(function.overrideKey());
    boolean isCovariant = overrides && !sameResult;
    boolean keepsResult = !overrides || (isCovariant && namesItsResult(signature));
    if (!context.language().canHideMethods()) {
      if (!overrides && !(sameKind && (sameResult || mayNarrow(result, above.result)))) {
        warnOfClash(
            function,
            above.function,
            owner,
            "has the same parameters, and " + context.vocabulary().title() + " cannot hide it");
        return null;
      }
      isProtected &= above.isProtected;
    } else if (keepsResult) {
      overrides = false;
    } else if (isProtected && !above.isProtected) {
      isProtected = false;
    } else {
      overrides = isProtected == above.isProtected;
      keepsResult = !overrides;
    }
    if (isCovariant && !keepsResult && owner != null && owner.isWrappedHere()) {
      context.warn(
          Vocabulary.Complaint.COVARIANT_RESULT,
          function.declared(),
          "'"
              + function.describe()
              + "' is declared to return "
              + above.result.spelling
              + ", as the method that it overrides does");
    }
    return new Entry(
        function,
        route,
        signature,
        suffix,
        keepsResult ? result : above.result,
        isProtected,
        isVirtual || overrides,
        overrides ? ProxyMethod.Relation.OVERRIDES : ProxyMethod.Relation.HIDES);
  }

  private @Nullable Entry inherited(ClassModel type, String key) {
    for (ClassModel above = hierarchy.parentOf(type);
        above != null;
        above = hierarchy.parentOf(above)) {
      Entry entry = of(above).get(key);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  /** Whether a user's typemap spells the result out, and so leaves no choice of its class. */
  private static boolean namesItsResult(Signature signature) {
    Typemap typemap = signature.result().proxy().typemap();
    return !typemap.isBuiltIn() && !PROXY_NAME.matcher(typemap.code()).find();
  }

  /**
   * Whether a result may be a subclass of another. That is assumed of the classes that only
   * typemaps name, since Quaff does not know them.
   */
  private boolean mayNarrow(Result result, Result wider) {
    String own = Signature.plain(result.spelling);
    String other = Signature.plain(wider.spelling);
    if (ValueText.isPrimitive(own) || ValueText.isPrimitive(other)) {
      return false;
    }
    ClassModel derived = context.names().classCalled(own);
    ClassModel base = context.names().classCalled(other);
    if (derived != null && base != null) {
      return converts(derived.type(), base.type());
    }
    return !context.names().isGenerated(other) && !other.equals("String");
  }

  /** Whether the proxy for one type is also a proxy for another. */
  private boolean converts(Type from, Type to) {
    ClassModel derived = context.names().classFor(from);
    ClassModel base = context.names().classFor(to);
    return derived != null
        && base != null
        && (ProxyNames.isInterface(base)
            ? derived.derivesFrom(base)
            : hierarchy.chain(derived).stream().anyMatch(step -> step.symbol() == base.symbol()));
  }

  private void warnOfClash(
      Function function, Function rival, @Nullable ClassModel owner, String why) {
    if (owner == null || owner.isWrappedHere()) {
      function
          .declared()
          .warn(
              context.generation().diagnostics(),
              Warning.LANG_OVERLOAD_IGNORED,
              "'"
                  + function.describe()
                  + "' is not wrapped, because '"
                  + rival.describe()
                  + "' "
                  + why,
              new Diagnostic.Note(rival.declared().location(), "this one is used"));
    }
  }

  /** The proxy's method for a virtual function, from the nearest class that has it; or null. */
  @Nullable Entry proxyFor(Function function, ClassModel type) {
    for (ClassModel step : hierarchy.chain(type)) {
      for (Entry entry : of(step).values()) {
        if (entry.function.overrideKey().equals(function.overrideKey())
            && !entry.function.isShortened()
            && !entry.isStatic()
            && entry.isVirtual) {
          return entry;
        }
      }
    }
    return null;
  }
}
