package dev.quaff.typemaps.table;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every typemap that was ever in force. Each has its history, so that a declaration can ask for the
 * table as it stood at its own position, and wrappers can be planned in any order.
 */
public final class TypemapTable {
  /** The methods for which no typemap is the same as an empty one. */
  private static final Set<String> OPTIONAL_METHODS = Set.of("argout", "freearg", "newfree");

  private final Patterns single = new Patterns();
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
    for (Slot slot : slotsOf(pattern)) {
      slot.put(method, typemap, position);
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

  /** The key of a leading parameter. */
  private static String exactKey(Parameter parameter) {
    List<String> keys = keysOf(Typedefs.settle(parameter.type()));
    return keys.get(keys.size() - 1) + " " + parameter.name();
  }

  private List<Slot> slotsOf(Directive.TypemapPattern pattern) {
    List<Parameter> parameters = pattern.parameters();
    Patterns patterns = single;
    for (Parameter leading : parameters.subList(0, parameters.size() - 1)) {
      patterns = patterns.longer.computeIfAbsent(exactKey(leading), unused -> new Patterns());
    }
    Parameter last = parameters.get(parameters.size() - 1);
    List<Slot> slots = new ArrayList<>();
    for (String key : keysOf(Typedefs.settle(last.type()))) {
      slots.add(patterns.slot(key, last.name()));
    }
    return slots;
  }

  private void copy(
      Directive.TypemapCopy copy,
      Directive.TypemapPattern target,
      int position,
      Diagnostics diagnostics) {
    boolean found = copyFrom(slotsOf(copy.source()).get(0), copy, target, position);
    for (Slot source : found ? List.<Slot>of() : respellings(copy.source().parameters())) {
      found = found || copyFrom(source, copy, target, position);
    }
    if (found) {
      return;
    }
    if (copy.method().isEmpty()) {
      // SWIG is silent if the type has typemaps under any name, and builds rely on that.
      diagnostics.warn(
          hasTypemaps(copy.source()) ? Warning.RULE_UNUSED : Warning.TYPEMAP_APPLY_UNDEF,
          copy.location(),
          "%apply has no effect, because '" + copy.source() + "' has no typemaps");
    } else if (!copyImplied(copy, target, position)) {
      diagnostics.error(
          copy.location(),
          "'" + copy.source() + "' has no '" + copy.method() + "' typemap to copy");
    }
  }

  /**
   * Whether a pattern resembles one that has had typemaps: a single parameter by its type, and
   * several by the last of them.
   */
  private boolean hasTypemaps(Directive.TypemapPattern pattern) {
    List<Parameter> parameters = pattern.parameters();
    Parameter last = parameters.get(parameters.size() - 1);
    String key = SearchOrder.key(Typedefs.settle(last.type()));
    return parameters.size() == 1
        ? single.hasTypemaps(key)
        : single.hasLongerEndingIn(key, last.name());
  }

  /**
   * Copies a typemap that SWIG's library spells out for a pattern, and Quaff's leaves to a more
   * general pattern, or leaves out because it does nothing.
   */
  private boolean copyImplied(
      Directive.TypemapCopy copy, Directive.TypemapPattern target, int position) {
    Typemap conversion = slotsOf(copy.source()).get(0).at("in", position);
    if (conversion == null || !conversion.isBuiltIn()) {
      return false;
    }
    if (OPTIONAL_METHODS.contains(copy.method())) {
      Directive.TypemapDefinition nothing =
          new Directive.TypemapDefinition(
              conversion.definition().location(), copy.method(), List.of(), List.of(target), "");
      put(target, copy.method(), new Typemap(nothing, copy.source(), target), position);
      return true;
    }
    List<Slot> general = new ArrayList<>();
    if (conversion.width() == 1) {
      Parameter source = Types.mapParameters(copy.source().parameters(), Typedefs::settle).get(0);
      single.addFitting(source, "", general);
    }
    return general.stream().anyMatch(slot -> copyFrom(slot, copy, target, position));
  }

  /**
   * What a source stands for once typedefs and qualifiers are taken from its first or last type.
   */
  private List<Slot> respellings(List<Parameter> source) {
    Parameter last = source.get(source.size() - 1);
    List<Patterns> candidates = new ArrayList<>();
    if (source.size() == 1) {
      candidates.add(single);
    } else {
      Parameter first = source.get(0);
      for (String key : SearchOrder.of(Typedefs.settle(first.type()), false)) {
        Patterns patterns = single.longer.get(key + " " + first.name());
        for (int at = 1; patterns != null && at < source.size() - 1; at++) {
          patterns = patterns.longer.get(exactKey(source.get(at)));
        }
        if (patterns != null) {
          candidates.add(patterns);
        }
      }
    }
    List<Slot> slots = new ArrayList<>();
    for (Patterns patterns : candidates) {
      for (String key : SearchOrder.of(Typedefs.settle(last.type()), false)) {
        slots.add(patterns.slot(key, last.name()));
      }
    }
    return slots;
  }

  private boolean copyFrom(
      Slot source, Directive.TypemapCopy copy, Directive.TypemapPattern target, int position) {
    source.copied = true;
    boolean found = false;
    for (String method : copy.method().isEmpty() ? source.methods() : List.of(copy.method())) {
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
      for (Slot slot : slotsOf(target)) {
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
  public Candidates candidates(
      List<Parameter> parameters, String qualifiedName, Declared declared) {
    List<Slot> slots = new ArrayList<>();
    addFitting(single, parameters, qualifiedName, isInstantiated(declared), slots);
    return new Candidates(slots);
  }

  /** The more parameters a pattern covers, the earlier it comes. */
  private static void addFitting(
      Patterns patterns,
      List<Parameter> rest,
      String qualifiedName,
      boolean instantiated,
      List<Slot> slots) {
    Parameter next = rest.get(0);
    Type type = rest.size() > 1 && !patterns.longer.isEmpty() ? next.type() : null;
    while (type != null) {
      Patterns longer = patterns.longer.get(exactKey(new Parameter(type, next.name())));
      if (longer != null) {
        addFitting(longer, rest.subList(1, rest.size()), "", instantiated, slots);
      }
      // SWIG reduces a typedef that is a template's argument, where Quaff keeps its spelling.
      type = instantiated && !isOfTemplate(type) ? Typedefs.reduceOnce(type) : null;
    }
    patterns.addFitting(next, qualifiedName, slots);
  }

  private static boolean isOfTemplate(Type type) {
    return Types.base(type) instanceof Type.Named named && named.name().hasArguments();
  }

  private static boolean isInstantiated(Declared declared) {
    Location.Cause cause = declared.location().cause();
    while (cause != null && cause.kind() != Location.Kind.INSTANTIATION) {
      cause = cause.at().cause();
    }
    return cause != null;
  }
}
