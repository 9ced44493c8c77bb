package dev.quaff.typemaps.table;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every typemap that was ever in force. Each has its history, so that a declaration can ask for the
 * table as it stood at its own position, and wrappers can be planned in any order.
 */
public final class TypemapTable {
  /** From {@code position} on, the typemap is this one, or none. */
  private record Change(int position, @Nullable Typemap typemap, @Nullable Change earlier) {
    @Nullable Typemap at(int when) {
      Change change = this;
      while (change != null && change.position > when) {
        change = change.earlier;
      }
      return change == null ? null : change.typemap;
    }
  }

  /** The typemaps of one pattern, by method. */
  private static final class Slot {
    final List<Parameter> rest;
    final Map<String, Change> methods = new LinkedHashMap<>();

    /** The last declaration that the pattern fits. */
    @Nullable Declared fitted;

    boolean copied;

    Slot(List<Parameter> rest) {
      this.rest = rest;
    }

    @Nullable Typemap at(String method, int position) {
      Change change = methods.get(method);
      return change == null ? null : change.at(position);
    }
  }

  /** The patterns that start with one type, by the name of their first parameter. */
  private record Bucket(Map<String, List<Slot>> byName) {}

  private final Map<String, Bucket> buckets = new HashMap<>();
  private final Map<String, List<Bucket>> bucketsByType = new HashMap<>();
  private final Set<String> methods = new HashSet<>();

  public TypemapTable(List<Directive.TypemapChange> changes, Diagnostics diagnostics) {
    int position = 0;
    for (Directive.TypemapChange change : changes) {
      position++;
      for (Directive.TypemapPattern target : change.targets()) {
        if (change instanceof Directive.TypemapDefinition definition) {
          methods.add(definition.method());
          put(target, definition.method(), new Typemap(definition, target, target), position);
        } else if (change instanceof Directive.TypemapCopy copy) {
          copy(copy, target, position, diagnostics);
        } else if (change instanceof Directive.TypemapRemoval removal) {
          for (String method : removal.method().isEmpty() ? methods : Set.of(removal.method())) {
            put(target, method, null, position);
          }
        }
      }
    }
  }

  private void put(
      Directive.TypemapPattern pattern, String method, @Nullable Typemap typemap, int position) {
    for (String key : keysOf(Typedefs.settle(pattern.parameters().get(0).type()))) {
      put(slot(key, pattern), method, typemap, position);
    }
  }

  /** What is defined for {@code vector<Typedef>} is for that class under any spelling. */
  private static List<String> keysOf(Type type) {
    String key = SearchOrder.key(type);
    String plain =
        Types.base(type) instanceof Type.Named named && named.name().hasArguments()
            ? Types.withBase(type, Types.mapChildren(named, Typedefs::canonical)).key()
            : key;
    return plain.equals(key) ? List.of(key) : List.of(key, plain);
  }

  private static void put(Slot slot, String method, @Nullable Typemap typemap, int position) {
    slot.methods.put(method, new Change(position, typemap, slot.methods.get(method)));
  }

  private Slot slot(String key, Directive.TypemapPattern pattern) {
    List<Parameter> parameters = pattern.parameters();
    List<Parameter> rest =
        Types.mapParameters(parameters.subList(1, parameters.size()), Typedefs::settle);
    List<Slot> slots =
        buckets
            .computeIfAbsent(key, unused -> new Bucket(new HashMap<>()))
            .byName
            .computeIfAbsent(parameters.get(0).name(), unused -> new ArrayList<>());
    for (Slot slot : slots) {
      if (describe(slot.rest).equals(describe(rest))) {
        return slot;
      }
    }
    slots.add(new Slot(rest));
    return slots.get(slots.size() - 1);
  }

  private static String describe(List<Parameter> parameters) {
    StringBuilder text = new StringBuilder();
    for (Parameter parameter : parameters) {
      text.append(parameter.type().key()).append(' ').append(parameter.name()).append(',');
    }
    return text.toString();
  }

  private void copy(
      Directive.TypemapCopy copy,
      Directive.TypemapPattern target,
      int position,
      Diagnostics diagnostics) {
    Type type = Typedefs.settle(copy.source().parameters().get(0).type());
    boolean found = copyFrom(SearchOrder.key(type), copy, target, position);
    for (String key : found ? List.<String>of() : SearchOrder.of(type, false)) {
      found = found || copyFrom(key, copy, target, position);
    }
    if (!found && copy.method().isEmpty()) {
      diagnostics.warn(
          Warning.TYPEMAP_APPLY_UNDEF,
          copy.location(),
          "%apply has no effect, because '" + copy.source() + "' has no typemaps");
    } else if (!found) {
      diagnostics.error(
          copy.location(),
          "'" + copy.source() + "' has no '" + copy.method() + "' typemap to copy");
    }
  }

  private boolean copyFrom(
      String key, Directive.TypemapCopy copy, Directive.TypemapPattern target, int position) {
    Slot source = slot(key, copy.source());
    source.copied = true;
    boolean found = false;
    for (String method :
        copy.method().isEmpty() ? List.copyOf(source.methods.keySet()) : List.of(copy.method())) {
      Typemap typemap = source.at(method, position);
      if (typemap != null) {
        found = true;
        put(target, method, new Typemap(typemap.definition(), typemap.pattern(), target), position);
      }
    }
    return found;
  }

  /**
   * Warns of the user's typemaps whose patterns fitted nothing after them. Call it when all is
   * wrapped.
   */
  public void reportUnused(List<Directive.TypemapChange> changes, Diagnostics diagnostics) {
    for (int at = 0; at < changes.size(); at++) {
      Directive.TypemapChange change = changes.get(at);
      if (change.location().isWrittenOut() && !(change instanceof Directive.TypemapRemoval)) {
        reportUnused(change, at + 1, diagnostics);
      }
    }
  }

  private void reportUnused(Directive.TypemapChange change, int position, Diagnostics diagnostics) {
    Declared missed = null;
    for (Directive.TypemapPattern target : change.targets()) {
      Type type = Typedefs.settle(target.parameters().get(0).type());
      for (String key : keysOf(type)) {
        Slot slot = slot(key, target);
        Declared fitted = slot.fitted;
        if (slot.copied || (fitted != null && fitted.position() >= position)) {
          return;
        }
        missed = missed == null ? fitted : missed;
      }
    }
    String start = "the typemap for '" + change.targets().get(0) + "' ";
    if (missed == null) {
      diagnostics.warn(Warning.RULE_UNUSED, change.location(), start + "matches nothing");
    } else {
      diagnostics.warn(
          Warning.RULE_UNUSED,
          change.location(),
          start + "comes too late; it affects only what follows it",
          new Diagnostic.Note(missed.location(), "'" + missed.name() + "' is declared here"));
    }
  }

  /** A search among the typemaps that could be for the first of some parameters. */
  public static final class Candidates {
    private final Slot[] slots;

    private Candidates(List<Slot> slots) {
      this.slots = slots.toArray(new Slot[0]);
    }

    /** Notes that the search is for a declaration. */
    public void noteUse(Declared declared) {
      for (Slot slot : slots) {
        slot.fitted =
            slot.fitted == null || slot.fitted.position() < declared.position()
                ? declared
                : slot.fitted;
      }
    }

    /** The best typemap of a method as of a position, or null. */
    public @Nullable Typemap find(String method, int position) {
      for (Slot slot : slots) {
        Typemap typemap = slot.at(method, position);
        if (typemap != null) {
          return typemap;
        }
      }
      return null;
    }
  }

  /**
   * Narrows the table to the patterns that fit the start of a parameter list.
   *
   * @param qualifiedName another name for the first parameter, as a method's result has; or empty
   */
  public Candidates candidates(List<Parameter> parameters, String qualifiedName) {
    Parameter first = parameters.get(0);
    List<Slot> slots = new ArrayList<>();
    for (Bucket bucket : bucketsFor(first.type())) {
      if (!qualifiedName.isEmpty()) {
        addFitting(bucket, qualifiedName, parameters, slots);
      }
      if (!first.name().isEmpty()) {
        addFitting(bucket, first.name(), parameters, slots);
      }
      addFitting(bucket, "", parameters, slots);
    }
    // The more parameters a pattern covers the better. The sort keeps the order of equals.
    slots.sort((left, right) -> right.rest.size() - left.rest.size());
    return new Candidates(slots);
  }

  private List<Bucket> bucketsFor(Type type) {
    String spelling = Typedefs.isEnum(Types.base(type)) ? type.declare("enum") : type.spelling();
    List<Bucket> found = bucketsByType.get(spelling);
    if (found == null) {
      found = new ArrayList<>();
      for (String key : SearchOrder.of(type, true)) {
        Bucket bucket = buckets.get(key);
        if (bucket != null) {
          found.add(bucket);
        }
      }
      bucketsByType.put(spelling, found);
    }
    return found;
  }

  private static void addFitting(
      Bucket bucket, String name, List<Parameter> parameters, List<Slot> slots) {
    List<Slot> named = bucket.byName.get(name);
    for (int index = 0; named != null && index < named.size(); index++) {
      Slot slot = named.get(index);
      boolean fits = slot.rest.size() < parameters.size();
      for (int at = 0; fits && at < slot.rest.size(); at++) {
        Parameter wanted = slot.rest.get(at);
        Parameter actual = parameters.get(at + 1);
        fits =
            wanted.name().equals(actual.name()) && wanted.type().key().equals(actual.type().key());
      }
      if (fits) {
        slots.add(slot);
      }
    }
  }
}
