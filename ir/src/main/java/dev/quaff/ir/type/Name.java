package dev.quaff.ir.type;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A name that may be qualified, such as {@code std::vector<int>::iterator}. */
public final class Name {
  public static final Name EMPTY = new Name(false, List.of());

  /**
   * One part of a name. A conversion function is {@code operator} with its type as the argument.
   *
   * @param arguments the template arguments, or null if there is no list
   */
  public record Segment(String identifier, @Nullable List<Type> arguments) {
    public Segment(String identifier) {
      this(identifier, null);
    }

    public boolean isConversion() {
      return identifier.equals("operator") && arguments != null;
    }

    @Override
    public String toString() {
      return TypePrinter.SOURCE.print(this);
    }
  }

  private final boolean global;
  private final List<Segment> segments;

  /**
   * Its two texts, once they are printed. The passes ask for them far more often than they make
   * names.
   */
  @Nullable String source;

  @Nullable String key;

  public Name(boolean global, List<Segment> segments) {
    this.global = global;
    this.segments = segments;
  }

  /** Whether it was written with a leading {@code ::}. */
  public boolean global() {
    return global;
  }

  public List<Segment> segments() {
    return segments;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Name name && global == name.global && segments.equals(name.segments);
  }

  @Override
  public int hashCode() {
    return segments.hashCode();
  }

  public static Name of(String identifier) {
    return new Name(false, List.of(new Segment(identifier)));
  }

  public boolean isEmpty() {
    return segments.isEmpty();
  }

  public boolean isQualified() {
    return global || segments.size() > 1;
  }

  public Segment last() {
    return segments.get(segments.size() - 1);
  }

  /** The last identifier, without template arguments. */
  public String simple() {
    return isEmpty() ? "" : last().identifier();
  }

  /** All but the last segment. */
  public Name qualifier() {
    return new Name(global, segments.subList(0, segments.size() - 1));
  }

  public Name plus(Segment segment) {
    List<Segment> longer = new ArrayList<>(segments.size() + 1);
    longer.addAll(segments);
    longer.add(segment);
    return new Name(global, longer);
  }

  /** The same name with each template argument replaced. */
  public Name mapArguments(UnaryOperator<Type> change) {
    List<Segment> changed = null;
    for (int at = 0; at < segments.size(); at++) {
      List<Type> arguments = segments.get(at).arguments();
      if (arguments != null) {
        List<Type> mapped = new ArrayList<>(arguments);
        mapped.replaceAll(change);
        changed = changed == null ? new ArrayList<>(segments) : changed;
        changed.set(at, new Segment(segments.get(at).identifier(), mapped));
      }
    }
    return changed == null ? this : new Name(global, changed);
  }

  public boolean hasArguments() {
    for (Segment segment : segments) {
      if (segment.arguments() != null) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return TypePrinter.SOURCE.print(this);
  }
}
