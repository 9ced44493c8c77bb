package dev.quaff.ir.customize;

import dev.quaff.ir.SwigRelease;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import java.util.List;

/** Finds the name that the rules give to a function, which for a template depends on their form. */
final class FunctionNamer {
  private final RenameTable renames;
  private final SwigRelease release;

  FunctionNamer(RenameTable renames, SwigRelease release) {
    this.renames = renames;
    this.release = release;
  }

  /** The name of the call that passes {@code arity} arguments. */
  RenameTable.Renamed rename(Subject subject, Bound.Function bound, int arity) {
    String given = bound.place().instanceName();
    return given == null
        ? renameOrdinary(subject, bound)
        : renameInstance(subject, bound, arity, given);
  }

  private RenameTable.Renamed renameOrdinary(Subject subject, Bound.Function bound) {
    Name.Segment last = bound.declaration().name().last();
    String usual = last.isConversion() ? last.toString() : last.identifier();
    if (dependsOnTemplateArguments(bound)) {
      // A rule for this instance's own signature is more precise than the template's rule for all.
      RenameTable.Renamed outside = renames.renameOutsideTemplates(subject, usual);
      if (outside.precision() == RenameTable.Precision.EXACT) {
        return outside;
      }
    }
    return renames.rename(subject, usual);
  }

  private static boolean dependsOnTemplateArguments(Bound.Function bound) {
    if (bound.spellings().size() < 2) {
      return false;
    }
    Declaration.FunctionDecl written = bound.spellings().get(0);
    Declaration.FunctionDecl substituted = bound.spellings().get(1);
    return !written.name().toString().equals(substituted.name().toString())
        || !written
            .type()
            .withResult(Type.VOID)
            .key()
            .equals(substituted.type().withResult(Type.VOID).key());
  }

  /** The name of a function template's instance, to which {@code %template} gave a name or none. */
  private RenameTable.Renamed renameInstance(
      Subject subject, Bound.Function bound, int arity, String given) {

    List<String> full = subject.names().stream().filter(name -> name.endsWith(">")).toList();
    RenameTable.Renamed renamed = renameInstance(subject, given);
    boolean isGlobal = subject.scope().path().isEmpty();
    if (isGlobal && !renameInstance(subject.named(full), given).isByName()) {
      // At file scope, a rule for f(int) is for the function of that name, and not for f<int>(int).
      String written = writtenSignature(bound, arity);
      renamed = renameInstance(subject.signed(written::equals), given);
    }
    RenameTable.Renamed general = renameInstance(byBareName(subject), given);
    boolean singledOut =
        renamed.precision() != RenameTable.Precision.NO_RULE
            && !general.name().equals(renamed.name());
    if (given.isEmpty() && !singledOut && !renamed.name().equals(Directive.Rename.IGNORE)) {
      return new RenameTable.Renamed(Directive.Rename.IGNORE, RenameTable.Precision.NO_RULE);
    }
    // A rule that has only the template's name renames an instance, except at file scope.
    boolean takesBareRule =
        !isGlobal
            && bound.declaration().form() == Declaration.Form.ORDINARY
            && !bound.declaration().name().last().isConversion();
    boolean stands =
        singledOut
            || renamed.precision() == RenameTable.Precision.WILDCARD
            || renamed.name().equals(Directive.Rename.IGNORE)
            || (takesBareRule && renamed.isByName());
    return stands ? renamed : new RenameTable.Renamed(given, RenameTable.Precision.EXACT);
  }

  private RenameTable.Renamed renameInstance(Subject subject, String given) {
    return renames.renameInstance(subject, given, release);
  }

  /**
   * A rule for a template's bare name, such as a language's for an operator, renames all its
   * instances. Each also stays under the name that {@code %template} gave it.
   */
  boolean keepsGivenName(Subject subject, String given, Declared declared) {
    if (given.isEmpty() || declared.isIgnored()) {
      return false;
    }
    RenameTable.Renamed general = renameInstance(byBareName(subject), given);
    return general.isByName()
        && general.name().equals(declared.targetName())
        && !general.name().equals(given);
  }

  private static Subject byBareName(Subject instance) {
    String bare = instance.name().simple().replace(" ", "");
    return instance.named(List.of(bare)).signed(Subject.NO_SIGNATURE);
  }

  /** The template's own parameters. With a pack among them, there may be fewer than arguments. */
  private static String writtenSignature(Bound.Function bound, int arity) {
    Type.Callable written = bound.spellings().get(0).type();
    return RuleIndex.signature(written, Math.min(arity, written.parameters().size()));
  }
}
