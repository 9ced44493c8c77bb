package dev.quaff.ir.assemble;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.customize.Customizer;
import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns the drafts into the finished model. */
public final class Assembler {
  private final Customizer.Result drafts;
  private final Dialect dialect;
  private final Diagnostics diagnostics;
  private final ClassFacts facts = new ClassFacts();
  private final Map<String, ClassModel> classes = new LinkedHashMap<>();
  private final Directors directors;

  private Assembler(
      Customizer.Result drafts, List<Attribute> options, Dialect dialect, Diagnostics diagnostics) {
    this.drafts = drafts;
    this.dialect = dialect;
    this.diagnostics = diagnostics;
    this.directors = new Directors(drafts.classes(), options, diagnostics);
  }

  /**
   * Finishes the model.
   *
   * @param name the module's name from the command line, or the empty string
   * @param givenOptions {@code %module} options from the command line
   */
  public static ModuleModel assemble(
      Customizer.Result drafts,
      String name,
      List<Attribute> givenOptions,
      Dialect dialect,
      Diagnostics diagnostics) {
    Directive.ModuleName module = drafts.module();
    List<Attribute> options = new ArrayList<>(givenOptions);
    for (Attribute option : module == null ? List.<Attribute>of() : module.options()) {
      options.add(option.name().isEmpty() ? new Attribute(option.value(), "1") : option);
    }
    Assembler assembler = new Assembler(drafts, options, dialect, diagnostics);
    MemberList top = new MemberList(diagnostics);
    for (Draft draft : drafts.members()) {
      assembler.addToModule(draft, top);
    }
    return new ModuleModel(
        name.isEmpty() && module != null ? module.name() : name,
        options,
        dialect,
        top.finish(),
        assembler.classes,
        drafts.typemaps(),
        drafts.fragments(),
        drafts.lookup());
  }

  private void addToModule(Draft draft, MemberList top) {
    if (draft instanceof Draft.Body body) {
      addClass(body, top, top);
    } else {
      top.add(draft);
    }
  }

  /** Adds a class to {@code around}. What the target cannot nest in it goes to {@code top}. */
  private void addClass(Draft.Body body, MemberList around, MemberList top) {
    Declared declared = body.declared();
    if (declared.isIgnored() || declared.access() != Access.PUBLIC) {
      return;
    }
    Scope outer = Objects.requireNonNull(body.symbol().scope().parent());
    boolean visible = !declared.targetName().isEmpty() && body.importedFrom() == null;
    if (body.symbol().declaration().naming() instanceof Declaration.Naming.ByDeclarator
        && outer.owner() == null) {
      return;
    }
    if (dialect.cplusplus() && outer.owner() != null && !declared.targetName().isEmpty()) {
      if (!dialect.nestedClasses() && !isFlattened(body)) {
        if (visible) {
          declared.warn(
              diagnostics,
              Warning.PARSE_NAMED_NESTED_CLASS,
              "the nested "
                  + body.symbol().declaration().tag().keyword()
                  + " '"
                  + declared.name()
                  + "' is not wrapped; %feature(\"flatnested\") wraps it at the top level");
        }
        return;
      }
    }
    Diagnostics shown = visible ? diagnostics : new Diagnostics();
    List<ClassModel> bases = new Inheritance(classes, drafts.classes(), shown).basesOf(body);
    boolean isAbstract =
        facts.isAbstract(body.symbol()) && !declared.features().isOn("notabstract");
    Director director = visible ? directors.directorFor(body) : null;
    MemberList members = new MemberList(shown);
    List<Draft> lifted = new ArrayList<>();
    for (Draft member :
        new ClassMembers(body, drafts.classes(), director, directors, isAbstract, dialect, shown)
            .select()) {
      if (member instanceof Draft.Body nested
          && dialect.nestedClasses()
          && dialect.cplusplus()
          && !isFlattened(nested)) {
        addClass(nested, members, top);
      } else if (member instanceof Draft.Body nested && !derivesFromOuter(nested, body)) {
        addClass(nested, top, top);
      } else if (body.importedFrom() == null && isWrapperCode(member)) {
        // It may name a nested class, whose wrappers come before those of this one.
        top.add(member);
      } else if (member instanceof Draft.Body || (visible && belongsToModule(member))) {
        lifted.add(member);
      } else if (visible
          || (member instanceof Draft.Ready ready
              && ready.item() instanceof Item.Instruction
              && body.importedFrom() == null)) {
        members.add(member);
      }
    }
    ClassModel model =
        new ClassModel(
            declared,
            body.symbol(),
            bases,
            members.finish(),
            isAbstract,
            body.importedFrom(),
            director);
    if (!visible || around.accepts(model)) {
      classes.put(body.symbol().key(), model);
      around.addAccepted(model);
    }
    lifted.forEach(member -> addToModule(member, top));
  }

  private static boolean isWrapperCode(Draft member) {
    return member instanceof Draft.Ready ready
        && ready.item() instanceof Item.Instruction instruction
        && instruction.directive() instanceof Directive.Insert insert
        && Set.of("extensions", "wrapper").contains(insert.section());
  }

  private static boolean derivesFromOuter(Draft.Body nested, Draft.Body outer) {
    return nested.symbol().lineage().contains(outer.symbol());
  }

  private boolean isFlattened(Draft.Body body) {
    ClassSymbol outer = Objects.requireNonNull(body.symbol().scope().parent()).owner();
    Draft.Body around = outer == null ? null : drafts.classes().get(outer.key());
    return body.declared().features().isOn("flatnested") || (around != null && isFlattened(around));
  }

  /** Friends are free functions, and C has no class scope for enumerators. */
  private boolean belongsToModule(Draft member) {
    if (member instanceof Draft.Callable callable) {
      return callable.function().kind() == Function.Kind.FREE;
    }
    return !dialect.cplusplus()
        && member instanceof Draft.Ready ready
        && ready.item() instanceof EnumModel;
  }
}
