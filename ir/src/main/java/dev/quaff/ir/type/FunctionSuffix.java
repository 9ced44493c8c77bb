package dev.quaff.ir.type;

import dev.quaff.ir.expr.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What follows a function's parameter list.
 *
 * @param reference the ref-qualifier: empty, {@code &} or {@code &&}
 * @param thrown the types in {@code throw(...)}, or null if there is no such list
 * @param saysVoid whether the list is written {@code (void)}, which matters only to names
 * @param constraint the requires-clause; after binding, only one whose truth Quaff could not tell
 */
public record FunctionSuffix(
    boolean isConst,
    boolean isVolatile,
    String reference,
    boolean isNoexcept,
    @Nullable List<Type> thrown,
    boolean saysVoid,
    @Nullable Term constraint) {
  public static final FunctionSuffix NONE =
      new FunctionSuffix(false, false, "", false, null, false, null);

  /** The qualifiers as they are written after the parenthesis, with a space before each. */
  public String qualifiers() {
    return (isConst ? " const" : "")
        + (isVolatile ? " volatile" : "")
        + (reference.isEmpty() ? "" : " " + reference);
  }

  public FunctionSuffix mapThrown(UnaryOperator<Type> change) {
    if (thrown == null) {
      return this;
    }
    List<Type> mapped = new ArrayList<>(thrown);
    mapped.replaceAll(change);
    return new FunctionSuffix(
        isConst, isVolatile, reference, isNoexcept, mapped, saysVoid, constraint);
  }

  public FunctionSuffix requiring(@Nullable Term other) {
    return new FunctionSuffix(isConst, isVolatile, reference, isNoexcept, thrown, saysVoid, other);
  }
}
