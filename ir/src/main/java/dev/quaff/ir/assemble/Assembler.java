package dev.quaff.ir.assemble;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.customize.Customizer;
import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.diag.WarningFilter;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the drafts into the finished model. */
public final class Assembler {
  private final Customizer.Result drafts;
  private final Dialect dialect;
  private final Diagnostics diagnostics;
  private final ClassFacts facts = new ClassFacts();
  private final Map<String, ClassModel> classes = new LinkedHashMap<>();
  private final Map<String, EnumModel> enums = new LinkedHashMap<>();
  private final Set<String> topLevelNames = new HashSet<>();
  private final Directors directors;
  private final TargetNamespaces namespaces;

  private Assembler(
      Customizer.Result drafts, List<Attribute> options, Dialect dialect, Diagnostics diagnostics) {
    this.drafts = drafts;
    this.dialect = dialect;
    this.diagnostics = diagnostics;
    this.directors = new Directors(drafts.classes(), options, diagnostics);
    this.namespaces = new TargetNamespaces(drafts.classes(), dialect, diagnostics);
    for (Draft draft : drafts.members()) {
      Declared declared = Draft.declaredOf(draft);
      if (declared != null && !(draft instanceof Draft.Body body && isNested(body))) {
        topLevelNames.add(declared.targetName());
      }
    }
  }

  private static boolean isNested(Draft.Body body) {
    return Objects.requireNonNull(body.symbol().scope().parent()).owner() != null;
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
    options.addAll(drafts.impliedOptions());
    Assembler assembler = new Assembler(drafts, options, dialect, diagnostics);
    MemberList top = new MemberList(dialect, diagnostics);
    for (Draft draft : drafts.members()) {
      assembler.addToModule(draft, top);
    }
    return new ModuleModel(
        name.isEmpty() && module != null ? module.name() : name,
        options,
        dialect,
        top.finish(),
        assembler.classes,
        assembler.enums,
        drafts.typemaps(),
        drafts.fragments(),
        drafts.lookup());
  }

  private void addToModule(Draft draft, MemberList top) {
    if (draft instanceof Draft.Body body) {
      ClassModel holder = holderOf(body);
      MemberList late = holder == null ? top : new MemberList(dialect, diagnostics);
      addClass(body, holder == null ? null : holder.name(), late, top);
      if (holder != null) {
        holder.members().addAll(late.finish());
      }
    } else if (draft instanceof Draft.ImportedEnum imported) {
      addEnum(imported.model(), null, null);
    } else if (draft instanceof Draft.Ready ready && ready.item() instanceof EnumModel model) {
      addEnum(model, null, top);
    } else {
      top.add(draft);
    }
  }

  /** The finished class in which the target nests one that is defined after it; or null. */
  private @Nullable ClassModel holderOf(Draft.Body body) {
    ClassSymbol outer = Objects.requireNonNull(body.symbol().scope().parent()).owner();
    boolean nests =
        outer != null
            && dialect.cplusplus()
            && dialect.has(Dialect.Ability.NESTED_CLASSES)
            && !isFlattened(body);
    return nests ? classes.get(Objects.requireNonNull(outer).key()) : null;
  }

  /** Notes an enumeration, and adds it to a list unless another module wraps it. */
  private void addEnum(EnumModel drafted, @Nullable TypeName holder, @Nullable MemberList list) {
    Declared declared = drafted.declared();
    EnumModel model = drafted.with(nameOf(declared, holder), drafted.enumerators());
    Type type = model.type();
    if (!declared.isIgnored()
        && (list == null || list.addEnum(model))
        && type != null
        && !declared.targetName().isEmpty()) {
      enums.merge(Typedefs.canonical(type).key(), model, Assembler::preferredEnum);
    }
  }

  /** An instance that has two names has its enumerations twice, and types name the first. */
  private static EnumModel preferredEnum(EnumModel earlier, EnumModel later) {
    return earlier.name().outer().equals(later.name().outer()) ? later : earlier;
  }

  private TypeName nameOf(Declared declared, @Nullable TypeName holder) {
    namespaces.checkNested(declared);
    if (holder != null) {
      return holder.nested(declared.targetName());
    }
    return new TypeName(namespaces.of(declared), List.of(), declared.targetName());
  }

  /** Adds a class to {@code around}. What the target cannot nest in it goes to {@code top}. */
  private void addClass(
      Draft.Body body, @Nullable TypeName holder, MemberList around, MemberList top) {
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
      if (!dialect.has(Dialect.Ability.NESTED_CLASSES) && !isFlattened(body)) {
        // An interface that silences this knows that SWIG leaves the class out, and may stand in
        // for it.
        if (WarningFilter.silences(declared.silenced(), Warning.PARSE_NAMED_NESTED_CLASS)
            || body.symbol().declaration().naming() instanceof Declaration.Naming.ByDeclarator) {
          return;
        } else if (visible && topLevelNames.contains(declared.targetName())) {
          declared.warn(
              diagnostics,
              Warning.PARSE_NAMED_NESTED_CLASS,
              "the nested '"
                  + declared.name()
                  + "' is not wrapped, because '"
                  + declared.targetName()
                  + "' is taken");
          return;
        } else if (visible) {
          declared.warn(
              diagnostics,
              Warning.PARSE_NAMED_NESTED_CLASS,
              "the nested '"
                  + declared.name()
                  + "' is wrapped at the top level, as '"
                  + declared.targetName()
                  + "'");
        }
      }
    }
    Diagnostics shown = visible ? diagnostics : new Diagnostics();
    List<ClassModel> bases =
        new Inheritance(classes, drafts.classes(), dialect, shown).basesOf(body);
    boolean isAbstract =
        facts.isAbstract(body.symbol()) && !declared.features().isOn("notabstract");
    Director director = visible ? directors.directorFor(body) : null;
    TypeName name = nameOf(declared, holder);
    MemberList members = new MemberList(dialect, shown);
    List<Draft> lifted = new ArrayList<>();
    for (Draft member :
        new ClassMembers(body, drafts.classes(), director, directors, isAbstract, dialect, shown)
            .select()) {
      if (member instanceof Draft.Body nested
          && dialect.has(Dialect.Ability.NESTED_CLASSES)
          && dialect.cplusplus()
          && !isFlattened(nested)) {
        if (Objects.requireNonNull(nested.symbol().scope().parent()).owner() == body.symbol()) {
          addClass(nested, name, members, top);
        } else {
          addToModule(nested, top);
        }
      } else if (member instanceof Draft.Body nested && !derivesFromOuter(nested, body)) {
        addClass(nested, null, top, top);
      } else if (body.importedFrom() == null && isWrapperCode(member)) {
        // It may name a nested class, whose wrappers come before those of this one.
        top.add(member);
      } else if (member instanceof Draft.Body || (visible && belongsToModule(member))) {
        lifted.add(member);
        if (member instanceof Draft.Ready ready
            && ready.item() instanceof EnumModel unnamed
            && dialect.has(Dialect.Ability.ENUMS_IN_C_STRUCTS)) {
          addEnum(unnamed, name, members);
        }
      } else if (member instanceof Draft.Ready ready && ready.item() instanceof EnumModel model) {
        if (!declared.targetName().isEmpty()) {
          addEnum(
              model.from(body.importedFrom()),
              belongsToModule(member) ? null : name,
              visible ? members : null);
        }
      } else if (visible
          // A derived class must know what it inherits from an imported one.
          || (body.importedFrom() != null && isInherited(member))
          || (member instanceof Draft.Ready ready
              && ready.item() instanceof Item.Instruction
              && body.importedFrom() == null)) {
        members.add(member);
      }
    }
    ClassModel model =
        new ClassModel(
            declared,
            body.end(),
            name,
            body.symbol(),
            bases,
            members.finish(),
            isAbstract,
            body.importedFrom(),
            director);
    if (!visible || around.accepts(model)) {
      // Of several classes for one instance of a template, types name the first.
      ClassModel earlier = classes.get(body.symbol().key());
      if (earlier == null || earlier.symbol() != body.symbol()) {
        classes.put(body.symbol().key(), model);
      }
      around.addAccepted(model);
    }
    lifted.forEach(member -> addToModule(member, top));
  }

  private static boolean isInherited(Draft member) {
    if (member instanceof Draft.Ready ready) {
      return ready.item() instanceof Variable;
    }
    return member instanceof Draft.Callable callable
        && (callable.function().kind() == Function.Kind.METHOD
            || callable.function().kind() == Function.Kind.STATIC_METHOD);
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

  /**
   * Friends are free functions, and C has no class scope for enumerators. Where a struct's class
   * holds them even so, those of an unnamed enumeration are in both places.
   */
  private boolean belongsToModule(Draft member) {
    if (member instanceof Draft.Callable callable) {
      return callable.function().kind() == Function.Kind.FREE;
    }
    if (member instanceof Draft.Ready ready && ready.item() instanceof EnumModel enumeration) {
      return !dialect.cplusplus()
          && (!dialect.has(Dialect.Ability.ENUMS_IN_C_STRUCTS)
              || enumeration.declared().targetName().isEmpty());
    }
    return member instanceof Draft.ModuleConstant;
  }
}
