package dev.quaff.typemaps.output;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The table by which a scripting language checks and converts pointers at run time. */
public record TypeTable(List<Entry> entries, Map<String, String> aliases) {
  /**
   * One descriptor.
   *
   * @param names its spellings as a C string, with a bar between them
   * @param smartPointer the type that it points to, if that is a class's smart pointer; or else
   *     empty
   * @param holder the descriptor of the shared pointer in which such objects are kept, or null
   */
  public record Entry(
      int index,
      String mangled,
      String names,
      List<Cast> casts,
      String smartPointer,
      @Nullable Holder holder) {}

  /** A shared pointer's descriptor and type. */
  public record Holder(String descriptor, String type) {}

  /**
   * A conversion to another descriptor.
   *
   * @param body the body of a function of {@code void *x} and {@code int *newmemory}; or empty if
   *     the address stays as it is
   */
  public record Cast(String target, String body) {}

  private record Conversion(Type from, Type to, String body) {}

  /**
   * Builds the table once all code is expanded. {@code code} is searched for descriptors by name.
   */
  public static TypeTable build(
      Typemaps typemaps, List<Directive.TypeList> lists, List<String> code) {
    Descriptors descriptors = typemaps.descriptors();
    List<Conversion> conversions = new ArrayList<>();
    Map<String, String> smartPointers = new HashMap<>();
    Map<String, Holder> holders = new HashMap<>();
    lists.forEach(list -> addListed(list, descriptors, conversions));
    for (ClassModel type : typemaps.module().classes().values()) {
      addClass(type, typemaps, conversions, smartPointers, holders);
      if (type.declared().features().isOn("dereferences")) {
        addDereference(type, typemaps, conversions);
      }
    }
    Map<String, String> aliases = DescriptorAliases.resolve(typemaps, code);
    for (Descriptors.Descriptor descriptor : descriptors.all()) {
      if (Typedefs.shape(descriptor.type()) instanceof Type.Pointer pointer) {
        Type target = pointer.target();
        ClassSymbol symbol = ClassSymbol.of(target);
        if (symbol != null) {
          addUpcasts(
              typemaps,
              new Type.Pointer(target),
              symbol,
              "(" + target.spelling() + " *)x",
              conversions);
        }
      }
    }
    return new TypeTable(entries(descriptors, conversions, smartPointers, holders), aliases);
  }

  private static void addListed(
      Directive.TypeList list, Descriptors descriptors, List<Conversion> conversions) {
    for (int at = 0; at < list.types().size(); at++) {
      Type from = Typedefs.settle(list.types().get(at).type());
      Type to = Typedefs.settle(list.targets().get(at));
      descriptors.use(from);
      if (!Types.same(from, to)) {
        boolean pointers = Typedefs.shape(from) instanceof Type.Pointer;
        conversions.add(
            new Conversion(
                pointers ? from : new Type.Pointer(from),
                pointers ? to : new Type.Pointer(to),
                list.code().replace("$from", "x")));
        descriptors.use(conversions.get(conversions.size() - 1).from);
        descriptors.use(conversions.get(conversions.size() - 1).to);
      }
    }
  }

  /** Lets an object stand for what its {@code operator->} gives. */
  private static void addDereference(
      ClassModel type, Typemaps typemaps, List<Conversion> conversions) {
    Type from = new Type.Pointer(type.type());
    for (Bound.Function function : type.symbol().functions()) {
      Type result = Typedefs.settle(function.declaration().type().result());
      if (function.declaration().name().simple().equals("operator ->")
          && Typedefs.shape(result) instanceof Type.Pointer pointer) {
        String object = "((" + from.spelling() + ")x)->operator->()";
        typemaps.descriptors().use(from);
        typemaps.descriptors().use(result);
        conversions.add(new Conversion(from, result, "return (void *)" + object + ";"));
        ClassSymbol target = ClassSymbol.of(pointer.target());
        if (target != null) {
          addUpcasts(typemaps, from, target, object, conversions);
        }
      }
    }
  }

  /** The smart pointer that holds a class, or null. */
  public static @Nullable Type smartPointerOf(ClassModel type, Typemaps typemaps) {
    String text = type.declared().features().text("smartptr");
    return text.isEmpty() ? null : typemaps.parseType(text, type.declared());
  }

  private static void addClass(
      ClassModel type,
      Typemaps typemaps,
      List<Conversion> conversions,
      Map<String, String> smartPointers,
      Map<String, Holder> holders) {
    Type smart = smartPointerOf(type, typemaps);
    Type plain = new Type.Pointer(type.type());
    Descriptors descriptors = typemaps.descriptors();
    if (smart == null
        || (!type.isWrappedHere()
            && !descriptors.isUsed(new Type.Pointer(smart))
            && !descriptors.isUsed(plain))) {
      return;
    }
    String descriptor = descriptors.use(new Type.Pointer(smart));
    if ("1".equals(type.declared().features().option("smartptr", "shared"))) {
      // With a cast to the plain pointer, every ordinary typemap works for a shared object too.
      String object = "((" + smart.spelling() + " *)x)->get()";
      descriptors.use(plain);
      holders.put(Descriptors.mangle(plain), new Holder(descriptor, smart.spelling()));
      conversions.add(
          new Conversion(new Type.Pointer(smart), plain, "return (void *)" + object + ";"));
      addUpcasts(typemaps, new Type.Pointer(smart), type.symbol(), object, conversions);
    }
    smartPointers.put(Descriptors.mangle(new Type.Pointer(smart)), smart.spelling());
    for (ClassSymbol ancestor : type.symbol().lineage()) {
      ClassModel base = typemaps.module().classes().get(ancestor.key());
      Type target =
          base == null || base.symbol() == type.symbol() || !type.derivesFrom(base)
              ? null
              : smartPointerOf(base, typemaps);
      if (target != null) {
        typemaps.descriptors().use(new Type.Pointer(target));
        conversions.add(
            new Conversion(
                new Type.Pointer(smart),
                new Type.Pointer(target),
                "*newmemory = SWIG_CAST_NEW_MEMORY; return new "
                    + target.spelling()
                    + "(*("
                    + smart.spelling()
                    + " *)x);"));
      }
    }
  }

  /**
   * Casts one base at a time, so that a base that is inherited twice is reached by its first path.
   */
  private static void addUpcasts(
      Typemaps typemaps,
      Type from,
      ClassSymbol symbol,
      String object,
      List<Conversion> conversions) {
    addUpcasts(typemaps, from, symbol, object, conversions, new HashSet<>());
  }

  private static void addUpcasts(
      Typemaps typemaps,
      Type from,
      ClassSymbol symbol,
      String object,
      List<Conversion> conversions,
      Set<ClassSymbol> visited) {
    for (ClassSymbol.Base base : symbol.bases()) {
      if (base.access() != Access.PUBLIC
          || (base.symbol() != null && !visited.add(base.symbol()))) {
        continue;
      }
      Type pointer = new Type.Pointer(Typedefs.settle(base.type()));
      ClassModel model = typemaps.module().classOf(Typedefs.settle(base.type()));
      boolean wanted =
          (model != null && !model.isUnnamed()) || typemaps.descriptors().isUsed(pointer);
      String cast = wanted ? "(" + pointer.spelling() + ")" + object : object;
      if (wanted) {
        typemaps.descriptors().use(pointer);
        conversions.add(new Conversion(from, pointer, "return (void *)" + cast + ";"));
      }
      if (base.symbol() != null) {
        addUpcasts(typemaps, from, base.symbol(), cast, conversions, visited);
      }
    }
  }

  private static List<Entry> entries(
      Descriptors descriptors,
      List<Conversion> conversions,
      Map<String, String> smartPointers,
      Map<String, Holder> holders) {
    Map<String, Entry> byName = new LinkedHashMap<>();
    for (Descriptors.Descriptor descriptor : descriptors.all()) {
      Set<String> names = new LinkedHashSet<>();
      for (Type spelling : descriptor.spellings().values()) {
        DescriptorAliases.spellings(spelling)
            .forEach(each -> names.addAll(List.of(each.key(), each.spelling())));
      }
      byName.put(
          descriptor.mangled(),
          new Entry(
              byName.size(),
              descriptor.mangled(),
              Literals.quote(String.join("|", names)),
              new ArrayList<>(),
              smartPointers.getOrDefault(descriptor.mangled(), ""),
              holders.get(descriptor.mangled())));
    }
    for (Conversion conversion : conversions) {
      List<Cast> casts =
          Objects.requireNonNull(byName.get(Descriptors.mangle(conversion.from))).casts;
      String target = Descriptors.mangle(conversion.to);
      if (casts.stream().noneMatch(cast -> cast.target.equals(target))) {
        casts.add(new Cast(target, conversion.body));
      }
    }
    return List.copyOf(byName.values());
  }
}
