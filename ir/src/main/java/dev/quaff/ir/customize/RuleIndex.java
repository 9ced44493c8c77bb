package dev.quaff.ir.customize;

import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Selector;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.TypePrinter;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rules by the name that they select, so that a declaration meets only the few that name it. */
final class RuleIndex<T> {
  /** The owner of a rule that names none. */
  private static final String ANYWHERE = "?";

  /** A rule and what it selects. The signature is empty for all overloads. */
  record Entry<T>(String owner, String signature, T rule, int order) {
    /** Whether the rule names a class or a namespace. */
    boolean isQualified() {
      return !owner.equals(ANYWHERE) && !owner.equals("*");
    }

    /** Whether the rule names only an identifier. */
    boolean isBare() {
      return owner.equals(ANYWHERE) && signature.isEmpty();
    }
  }

  private record Ranked<T>(int rank, Entry<T> entry) {}

  /** By the name, and then by the owner. */
  private final Map<String, Map<String, List<Entry<T>>>> byName = new HashMap<>();

  /** The same for the named rules that were replaced or cleared. */
  private final Map<String, Map<String, List<Entry<T>>>> retired = new HashMap<>();

  /** By the order of each of those, the time at which that happened. */
  private final Map<Integer, Integer> retirements = new HashMap<>();

  private int added;
  private final Map<Scope, List<String>> ownersByScope = new HashMap<>();
  private final Map<Scope, List<String>> ownersOfUsedByScope = new HashMap<>();

  /** Removes the rules for the same selector that {@code replaced} accepts, then adds one. */
  void put(Selector selector, Scope scope, @Nullable T rule, Predicate<T> replaced) {
    Name name = selector.name();
    String owner = owner(name, scope);
    String simple = name.isEmpty() || name.simple().equals("*") ? "" : key(name.last());
    List<Entry<T>> entries =
        byName
            .computeIfAbsent(simple, unused -> new HashMap<>())
            .computeIfAbsent(owner, unused -> new ArrayList<>());
    for (String signature : signatures(selector.signature())) {
      for (Entry<T> entry : List.copyOf(entries)) {
        if (entry.signature.equals(signature) && replaced.test(entry.rule)) {
          entries.removeIf(other -> other.order == entry.order);
          if (!simple.isEmpty()) {
            retire(simple, entry);
          }
        }
      }
      if (rule != null) {
        entries.add(new Entry<>(owner, signature, rule, added++));
      }
    }
  }

  private void retire(String name, Entry<T> entry) {
    retired
        .computeIfAbsent(name, unused -> new HashMap<>())
        .computeIfAbsent(entry.owner, unused -> new ArrayList<>())
        .add(entry);
    retirements.put(entry.order, added++);
  }

  /** The present, for {@link #replacedSince}. */
  int time() {
    return added;
  }

  /** The rules that named a declaration at an earlier time, and are no longer in force. */
  List<T> replacedSince(int time, Subject subject) {
    List<T> rules = new ArrayList<>();
    for (Entry<T> entry : matching(subject, retired)) {
      if (entry.order < time && retirements.getOrDefault(entry.order, 0) >= time) {
        rules.add(entry.rule);
      }
    }
    return rules;
  }

  private static String owner(Name name, Scope scope) {
    if (name.isEmpty()) {
      return scope.path().isEmpty() ? ANYWHERE : key(scope.path());
    }
    List<Name.Segment> written = name.qualifier().segments();
    if (name.global() || (!written.isEmpty() && written.get(0).identifier().equals("*"))) {
      return key(name.qualifier());
    }
    boolean repeatsClass =
        scope.owner() != null
            && !written.isEmpty()
            && written.get(0).identifier().equals(scope.path().simple());
    List<Name.Segment> segments = new ArrayList<>(scope.path().segments());
    segments.addAll(written.subList(repeatsClass ? 1 : 0, written.size()));
    return segments.isEmpty() ? ANYWHERE : key(new Name(false, segments));
  }

  /** A selector with default arguments is also for each of the shorter calls. */
  private static List<String> signatures(Type.@Nullable Callable signature) {
    if (signature == null) {
      return List.of("");
    }
    List<String> signatures = new ArrayList<>();
    int count = signature.parameters().size();
    do {
      signatures.add(signature(signature, count));
    } while (count > 0 && signature.parameters().get(--count).hasDefault());
    return signatures;
  }

  static String signature(Type.Callable type, int count) {
    return TypePrinter.KEY
        .signature(type.withParameters(type.parameters().subList(0, count)))
        .replace(" ", "");
  }

  /**
   * A conversion is known by its type without any qualifier, since rules spell that in many ways.
   */
  static String key(Name.Segment segment) {
    String key = key(new Name(false, List.of(segment)));
    return segment.isConversion()
        ? "operator" + key.substring("operator".length()).replaceAll("(\\w+::|::)", "")
        : key;
  }

  private static String key(Name name) {
    Name plain = name.mapArguments(argument -> Typedefs.canonical(Typedefs.settle(argument)));
    return TypePrinter.KEY.print(plain).replace(" ", "");
  }

  /** The rules that select a declaration: the most specific first, and of equals the latest. */
  List<Entry<T>> matching(Subject subject) {
    return matching(subject, byName);
  }

  private List<Entry<T>> matching(Subject subject, Map<String, Map<String, List<Entry<T>>>> table) {
    List<Ranked<T>> found = new ArrayList<>();
    List<String> names = subject.names();
    for (int nameRank = 0; nameRank <= names.size(); nameRank++) {
      boolean nameless = nameRank == names.size();
      Map<String, List<Entry<T>>> byOwner = table.get(nameless ? "" : names.get(nameRank));
      if (byOwner == null) {
        continue;
      }
      List<String> owners = ownersOf(subject.scope(), subject);
      boolean isFriend = subject.writtenIn() != subject.scope();
      List<String> searched = owners;
      if (isFriend) {
        Set<String> both = new LinkedHashSet<>(owners);
        both.addAll(ownersOf(subject.writtenIn(), subject));
        searched = List.copyOf(both);
      }
      for (int at = 0; at < searched.size(); at++) {
        List<Entry<T>> entries =
            isFriend && searched.get(at).equals("*") ? null : byOwner.get(searched.get(at));
        for (int index = 0; entries != null && index < entries.size(); index++) {
          Entry<T> entry = entries.get(index);
          if (entry.signature.isEmpty() || subject.hasSignature().test(entry.signature)) {
            // A rule for a whole class ranks just above those that name no class.
            int scopeRank =
                nameless
                    ? owners.size() * 2 - (entry.isBare() ? 0 : 3)
                    : at < owners.size() ? at * 2 : 0;
            found.add(
                new Ranked<>(
                    scopeRank * 100 + nameRank * 2 + (entry.signature.isEmpty() ? 1 : 0), entry));
          }
        }
      }
    }
    if (found.isEmpty()) {
      return List.of();
    }
    found.sort(
        (one, other) ->
            one.rank != other.rank ? one.rank - other.rank : other.entry.order - one.entry.order);
    List<Entry<T>> entries = new ArrayList<>(found.size());
    found.forEach(ranked -> entries.add(ranked.entry));
    return entries;
  }

  /** Whether a rule reaches a member only because it names one of a base. */
  static boolean isInherited(Entry<?> entry, Subject subject) {
    ClassSymbol owner = subject.scope().owner();
    if (owner == null || subject.traits().place().origin() == Bound.Origin.USING) {
      return false;
    }
    return owner.lineage().stream()
        .anyMatch(ancestor -> ancestor != owner && key(ancestor.name()).equals(entry.owner));
  }

  private List<String> ownersOf(Scope scope, Subject subject) {
    return subject.traits().place().origin() == Bound.Origin.USING
        ? ownersOfUsedByScope.computeIfAbsent(scope, key -> owners(key, true))
        : ownersByScope.computeIfAbsent(scope, key -> owners(key, false));
  }

  /**
   * The qualifiers under which a rule reaches the members of a scope, in order of precedence. A
   * class inherits the rules that spell out one of its public bases. What a using-declaration
   * brings in is still the base's member, and so comes under any rule for a base.
   */
  private static List<String> owners(Scope scope, boolean used) {
    Set<String> owners = new LinkedHashSet<>();
    ClassSymbol owner = scope.owner();
    addSpellings(scope.path(), owners);
    if (owner != null) {
      for (ClassSymbol ancestor :
          used ? owner.lineage() : publicLineage(owner, new LinkedHashSet<>())) {
        owners.add(key(ancestor.name()));
        if (used) {
          addSpellings(ancestor.name(), owners);
        }
        if (ancestor.declaration().naming() instanceof Declaration.Naming.Tagged tagged
            && !tagged.typedefName().isEmpty()) {
          owners.add(key(ancestor.name().qualifier().plus(new Name.Segment(tagged.typedefName()))));
        }
      }
    }
    if (!scope.path().isEmpty() || owner != null) {
      owners.add("*");
    }
    owners.add(ANYWHERE);
    return List.copyOf(owners);
  }

  private static Set<ClassSymbol> publicLineage(ClassSymbol symbol, Set<ClassSymbol> found) {
    if (found.add(symbol)) {
      for (ClassSymbol.Base base : symbol.bases()) {
        if (base.symbol() != null && base.access() == Access.PUBLIC) {
          publicLineage(base.symbol(), found);
        }
      }
    }
    return found;
  }

  private static void addSpellings(Name path, Set<String> owners) {
    owners.add(key(path));
    if (path.hasArguments()) {
      StringJoiner bare = new StringJoiner("::");
      path.segments().forEach(segment -> bare.add(segment.identifier()));
      owners.add(bare.toString());
    }
  }
}
