package org.example.capi;

import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.spi.Generation;
import dev.quaff.spi.flat.CallingConvention;
import dev.quaff.spi.flat.FlatFile;
import dev.quaff.spi.flat.FlatFunctions;
import dev.quaff.spi.flat.Slot;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.FunctionCalls;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the module, has Quaff write a C function for each call, and declares them in a header. */
public final class Api {
  /** The header, for its template. */
  public record Header(
      String prefix, Set<String> handles, List<String> constants, List<String> prototypes) {}

  /** A conversion to a base class, for its template. */
  public record Cast(String head, String derived, String base) {}

  private final Generation generation;
  private final Typemaps typemaps;
  private final Names names;
  private final FlatFile file;
  private final FlatFunctions functions;
  private final FunctionCalls calls;
  private final Header header;

  Api(Generation generation) {
    String prefix = generation.flags().value("prefix", generation.module().name());
    this.generation = generation;
    this.typemaps = generation.typemaps();
    this.names = new Names(generation.module(), prefix);
    this.file = new FlatFile(generation);
    this.functions = new FlatFunctions(generation, names);
    this.calls = new FunctionCalls(typemaps, FunctionCalls.Subclasses.KNOWN_TO_PROXY);
    this.header = new Header(prefix, names.handles(), new ArrayList<>(), new ArrayList<>());
    typemaps.defineTypeWord("cpointer", names::pointerTo);
    typemaps.defineVariable("enumcarrier", "long long");
    typemaps.defineVariable("*enumcarrier", "long long");
  }

  void write() {
    add(generation.module().items(), null);
    String declarations = generation.renderer().render("header", header);
    generation
        .files()
        .add(
            generation.paths().folder().resolve(generation.module().name() + "_capi.h"),
            declarations);
    typemaps.sections().add(Sections.HEADER, declarations);
    functions.emit(generation.renderer().render("errors", header));
    file.write("SWIGCAPI");
  }

  private void add(List<Item> items, @Nullable ClassModel owner) {
    for (Item item : items) {
      if (item instanceof Item.Instruction instruction) {
        file.follow(instruction.directive());
      } else if (item instanceof OverloadSet set) {
        for (Function function : set.functions()) {
          Call call = calls.of(function, owner);
          add(call.symbol() + (set.functions().size() > 1 ? names.suffix(function) : ""), call);
        }
      } else if (item instanceof Variable variable) {
        VariableCalls access = new VariableCalls(typemaps);
        Stream.of(access.getter(variable, owner), access.setter(variable, owner))
            .filter(Objects::nonNull)
            .forEach(call -> add(call.symbol(), call));
      } else if (item instanceof Constant constant) {
        add(constant, owner == null ? "" : owner.name().flat() + "_");
      } else if (item instanceof EnumModel enumeration) {
        String outer =
            enumeration.scoped()
                ? enumeration.name().flat() + "_"
                : owner == null ? "" : owner.name().flat() + "_";
        enumeration.enumerators().forEach(each -> add(each, outer));
      } else if (item instanceof ClassModel type && type.isWrappedHere()) {
        type.bases().forEach(base -> addCast(type, base));
        add(type.members(), type);
      }
    }
  }

  /**
   * An integer that Quaff can work out is a macro. Only C++ knows any other, so it takes a call.
   */
  private void add(Constant constant, String outer) {
    String name = outer + constant.declared().targetName();
    if (constant.value() instanceof Value.Integral integer) {
      header.constants().add(names.symbol(name) + " (" + integer.value() + ")");
    } else {
      add(name + "_get", VariableCalls.getter(constant, constant.type(), name));
    }
  }

  private void add(String wanted, Call call) {
    List<Slot> slots = Slot.of(typemaps, call);
    List<String> parameters = new ArrayList<>();
    List<String> declared = new ArrayList<>();
    for (Slot slot : slots) {
      String type = cType(slot.search(), call, false);
      parameters.add(type + " " + slot.variable());
      declared.add(
          type
              + (slot.parameter().name().isEmpty()
                  ? ""
                  : " /* " + slot.parameter().name() + " */"));
    }
    String result =
        cType(typemaps.searchNamed(call.result(), "result", call.declared()), call, true);
    String name = functions.claim(wanted);
    if (functions.add(name, call, slots, result, parameters) != null) {
      header
          .prototypes()
          .add(result + " " + names.symbol(name) + CallingConvention.parameterList(declared));
    }
  }

  /** A type without this typemap has no conversion either, which Quaff warns of. */
  private String cType(Typemaps.Search search, Call call, boolean isResult) {
    Expansion type =
        search.expand("ctype", new Typemaps.Site(call.declared(), Map.of(), new Locals()));
    if (type == null) {
      return "void *";
    }
    return Objects.requireNonNullElse(isResult ? type.option("out") : null, type.code()).strip();
  }

  private void addCast(ClassModel type, ClassModel base) {
    String name = functions.claim(type.name().flat() + "_as_" + base.name().flat());
    String head =
        names.pointerTo(base.type())
            + names.symbol(name)
            + "("
            + names.pointerTo(type.type())
            + "self)";
    header.prototypes().add(head);
    functions.emit(
        generation
            .renderer()
            .render("cast", new Cast(head, type.type().spelling(), base.type().spelling())));
  }
}
