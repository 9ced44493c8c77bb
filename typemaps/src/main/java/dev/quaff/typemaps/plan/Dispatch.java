package dev.quaff.typemaps.plan;

import dev.quaff.frontend.lex.Lexer;
import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Orders overloads for a language that chooses among them at run time, by {@code typecheck}
 * typemaps.
 */
public final class Dispatch {
  private static final int POINTER = 0;
  private static final int UNRANKED = Integer.MAX_VALUE;

  /**
   * The test of one argument.
   *
   * @param code sets the flag that was named; empty if any argument will do
   * @param equivalent the type as the target language sees it
   */
  public record Check(int index, String code, int precedence, Type equivalent) {}

  /** One overload, with the tests of its arguments. */
  public record Candidate(WrapperPlan plan, List<Check> checks) {}

  private final Typemaps typemaps;

  private Dispatch(Typemaps typemaps) {
    this.typemaps = typemaps;
  }

  /**
   * The order alone, for a runtime that tries each overload's own conversions. It is null if the
   * user has a {@code typecheck} typemap for one, since that may say otherwise.
   */
  public static @Nullable List<WrapperPlan> order(Typemaps typemaps, List<WrapperPlan> plans) {
    for (WrapperPlan plan : plans) {
      for (WrapperPlan.Input input : plan.arguments()) {
        Typemap test = typemaps.search(input.operands(), plan.call().declared()).find("typecheck");
        if (test == null || !test.isBuiltIn() || plan.call().disowns(input.first())) {
          return null;
        }
      }
    }
    return rank(typemaps, plans, List.of(), "").stream().map(Candidate::plan).toList();
  }

  /**
   * The overloads in the order in which to try them.
   *
   * @param conventions the dispatcher's names, for each plan in turn; without any, the checks have
   *     no code
   * @param flag the variable that each check sets
   */
  public static List<Candidate> rank(
      Typemaps typemaps, List<WrapperPlan> plans, List<Conventions> conventions, String flag) {
    Dispatch dispatch = new Dispatch(typemaps);
    List<Candidate> ranked = new ArrayList<>();
    for (WrapperPlan plan : plans) {
      Candidate candidate =
          dispatch.candidate(
              plan,
              conventions.isEmpty() ? null : conventions.get(ranked.size()),
              flag,
              hasRival(plan, plans));
      Candidate twin =
          ranked.stream().filter(other -> isSame(other, candidate)).findFirst().orElse(null);
      if (twin != null) {
        dispatch.warnOfShadow(plan.call(), twin.plan.call());
      }
      // Subclasses give only a partial order, so this is an insertion and not a sort.
      int at = 0;
      while (at < ranked.size() && !precedes(candidate, ranked.get(at))) {
        at++;
      }
      ranked.add(at, candidate);
    }
    return ranked;
  }

  /** Precedence matters only among overloads that can take the same number of arguments. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean hasRival(WrapperPlan plan, List<WrapperPlan> plans) {
    return plans.stream()
        .anyMatch(
            other ->
                other.call() != plan.call()
                    && required(other) <= plan.arguments().size()
                    && required(plan) <= other.arguments().size());
  }

  private static long required(WrapperPlan plan) {
    return plan.arguments().stream().filter(input -> !input.optional()).count();
  }

  private void warnOfShadow(Call hidden, Call chosen) {
    Function function = Objects.requireNonNull(hidden.function());
    typemaps
        .diagnostics()
        .warn(
            Warning.LANG_OVERLOAD_SHADOW.number(),
            hidden.declared().location(),
            hidden.declared().silenced() + chosen.declared().silenced(),
            "'"
                + function.describe()
                + "' can never be called, because the target language cannot tell it from an overload",
            new Diagnostic.Note(
                chosen.declared().location(),
                "'"
                    + Objects.requireNonNull(chosen.function()).describe()
                    + "' is called instead"));
  }

  private Candidate candidate(
      WrapperPlan plan, @Nullable Conventions conventions, String flag, boolean contested) {
    List<Check> checks = new ArrayList<>();
    for (WrapperPlan.Input input : plan.arguments()) {
      if (!(plan.call().hasSelf() && input.first() == 0)) {
        checks.add(check(plan.call(), input, conventions, flag, contested));
      }
    }
    return new Candidate(plan, checks);
  }

  private Check check(
      Call call,
      WrapperPlan.Input input,
      @Nullable Conventions conventions,
      String flag,
      boolean contested) {
    List<Operand> operands = new ArrayList<>(input.operands());
    Operand first = operands.get(0);
    operands.set(0, new Operand(first.type(), first.name(), flag));
    Typemap typemap = typemaps.search(operands, call.declared()).find("typecheck");
    if (typemap == null) {
      return new Check(input.index(), "", UNRANKED, first.type());
    }
    Locals locals = new Locals();
    Expansion test =
        conventions == null
            ? typemaps.select(
                typemap, operands, new Typemaps.Site(call.declared(), Map.of(), locals))
            : typemaps.expand(
                typemap,
                operands,
                new Typemaps.Site(call.declared(), CallVariables.of(call, conventions), locals)
                    .with("input", conventions.input().apply(input.index()))
                    .with("argnum", Integer.toString(input.first() + 1)));
    String written = test.option("precedence");
    Value precedence =
        written == null
            ? null
            : Evaluator.valueOf(PpToken.toExpression(Lexer.tokenize(written, Location.NONE)));
    if (contested && !(precedence instanceof Value.Integral)) {
      call.declared()
          .warn(
              typemaps.diagnostics(),
              Warning.TYPEMAP_TYPECHECK,
              "the 'typecheck' typemap for '"
                  + first.type().spelling()
                  + "' has no precedence, so '"
                  + call.declared().name()
                  + "' is tried last");
    }
    String equivalent = test.option("equivalent");
    StringBuilder code = new StringBuilder();
    locals.declarations().forEach(declaration -> code.append(declaration).append(";\n"));
    return new Check(
        input.index(),
        conventions == null ? "" : code + test.code(),
        precedence instanceof Value.Integral number ? number.value().intValue() : UNRANKED,
        equivalentOf(
            equivalent == null ? first.type() : typemaps.parseType(equivalent, call.declared())));
  }

  /** A value, a pointer and a reference are all the same object to the target language. */
  private static Type equivalentOf(Type type) {
    Type plain = Types.withoutQualifiers(Typedefs.canonical(type));
    if (plain instanceof Type.Reference reference
        && Types.unqualified(Typedefs.canonical(type)) instanceof Type.Reference original
        && Typedefs.isConst(original.target())) {
      plain = reference.target();
    }
    Type local = Typedefs.local(plain);
    return local instanceof Type.Pointer pointer && Typedefs.isObject(pointer.target())
        ? pointer.target()
        : local;
  }

  private static boolean isSame(Candidate left, Candidate right) {
    if (left.checks.size() != right.checks.size()
        || left.plan.required() != right.plan.required()) {
      return false;
    }
    for (int at = 0; at < left.checks.size(); at++) {
      Check one = left.checks.get(at);
      Check other = right.checks.get(at);
      if (one.precedence != other.precedence
          || !one.equivalent.key().equals(other.equivalent.key())) {
        return false;
      }
    }
    return true;
  }

  private static boolean precedes(Candidate left, Candidate right) {
    int byCount = required(left) - required(right);
    if (byCount != 0) {
      return byCount < 0;
    }
    for (int at = 0; at < Math.min(left.checks.size(), right.checks.size()); at++) {
      Check one = left.checks.get(at);
      Check other = right.checks.get(at);
      if (one.precedence != other.precedence) {
        return one.precedence < other.precedence;
      } else if (one.precedence == POINTER
          && derives(one.equivalent, other.equivalent)
              != derives(other.equivalent, one.equivalent)) {
        return derives(one.equivalent, other.equivalent);
      }
    }
    return left.checks.size() < right.checks.size();
  }

  private static int required(Candidate candidate) {
    return candidate.plan.required() - (candidate.plan.call().hasSelf() ? 1 : 0);
  }

  private static boolean derives(Type derived, Type base) {
    ClassSymbol symbol = ClassSymbol.of(derived);
    return symbol != null
        && symbol.lineage().stream().anyMatch(ancestor -> ancestor.key().equals(base.key()));
  }
}
