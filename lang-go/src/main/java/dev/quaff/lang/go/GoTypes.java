package dev.quaff.lang.go;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the Go type for a C type, and how it crosses. */
final class GoTypes {
  private static final String FUNCTION_POINTER = "_swig_fnptr";
  private static final String MEMBER_POINTER = "_swig_memberptr";

  /**
   * The types of one value.
   *
   * @param go the one that callers see
   * @param intermediate the one that crosses
   */
  record Layers(String go, String intermediate, Crossing crossing) {
    static final Layers VOID = new Layers("", "", Crossing.VOID);

    boolean isVoid() {
      return go.isEmpty();
    }
  }

  private final Typemaps typemaps;
  private final Names names;
  private final SimpleTypes simple;

  /** A place that has only the library's typemaps before it. */
  private final Declared start;

  /** The declaration that is being wrapped. {@code $gotypename} sees the typemaps before it. */
  private Declared current;

  GoTypes(Typemaps typemaps, Names names, SimpleTypes simple) {
    this.typemaps = typemaps;
    this.names = names;
    this.simple = simple;
    int position =
        (int)
            typemaps.module().typemaps().stream()
                .takeWhile(directive -> directive.location().file().isLibrary())
                .count();
    this.start =
        new Declared(Location.NONE, Name.of(""), "", Access.PUBLIC, Features.NONE, "", position);
    this.current = start;
  }

  /** The value of {@code $gotypename}. An object is its interface behind any number of pointers. */
  String usual(Type type) {
    Type shape = Typedefs.shape(type);
    Type inner = Types.inner(shape);
    if (shape instanceof Type.MemberPointer) {
      return MEMBER_POINTER;
    } else if (shape instanceof Type.Callable) {
      return FUNCTION_POINTER;
    } else if (inner == null) {
      return leaf(shape);
    } else if (Typedefs.isVoid(inner)) {
      return "uintptr";
    } else if (Typedefs.shape(inner) instanceof Type.Callable) {
      return FUNCTION_POINTER;
    }
    Type element = Types.inner(Typedefs.shape(inner));
    boolean isText = element != null && Types.isBuiltin(Typedefs.shape(element), "char");
    String target = isText ? "string" : usual(inner);
    if (!isInterface(target)) {
      return "*" + target;
    }
    // SWIG does not look through a constant pointer.
    boolean isHidden =
        Typedefs.shape(inner) instanceof Type.Pointer
            && Typedefs.isConst(inner)
            && !(shape instanceof Type.Reference);
    return isHidden ? "uintptr" : target;
  }

  /**
   * The memory behind a pointer is not converted. So of the types that a typemap can give, only a
   * number, or a type of the user's own, can stand for what is there.
   */
  private String leaf(Type type) {
    if (Typedefs.isEnum(type) || typemaps.module().classOf(type) != null) {
      return simple.of(type);
    }
    Typemap own = typemaps.search(List.of(new Operand(type, "", "")), current).find("gotype");
    String go = own == null || own.isGeneric() ? "" : own.code().strip();
    return CodeText.isIdentifier(go) && !go.equals("string") ? go : simple.of(type);
  }

  boolean isInterface(String type) {
    return names.classNamed(type) != null || simple.isOpaque(type);
  }

  boolean isOpaque(String type) {
    return simple.isOpaque(type);
  }

  /** Gives null if the value cannot cross. */
  @Nullable Layers of(Typemaps.Search search, Type type, Typemaps.Site site) {
    current = site.declared();
    Expansion visible = search.expand("gotype", site);
    if (visible == null) {
      return null;
    }
    String go = visible.code().strip();
    if (go.isEmpty() || go.equals("void")) {
      return Layers.VOID;
    }
    Expansion own = search.expand("imtype", site);
    // The library's intermediate type is for the library's own conversions.
    boolean replaced =
        own == null
            || own.code().isBlank()
            || (own.typemap().isBuiltIn() && !visible.typemap().isBuiltIn());
    String intermediate = own == null || replaced ? go : own.code().strip();
    // Only a typemap that is made for a string looks into one. The generic ones pass an address.
    Crossing crossing =
        intermediate.equals("*string") && !visible.typemap().isGeneric()
            ? Crossing.STRING_POINTER
            : crossing(intermediate, type);
    return crossing == null ? null : new Layers(go, intermediate, crossing);
  }

  /** The types of a pointer to a class, whatever typemaps there are for it. */
  Layers ofObject(ClassModel type) {
    String go = Objects.requireNonNull(names.of(type));
    return new Layers(go, go, Crossing.handle(addressOf(go), Names.pointerType(go)));
  }

  private @Nullable Crossing crossing(String go, Type type) {
    Type shape = Typedefs.shape(type);
    Type inner = Types.inner(shape);
    Crossing number = Crossing.number(go, simple.isEnumeration(go) ? "int" : go);
    if (go.equals("uintptr") && inner != null) {
      return Crossing.handle("@", go);
    } else if (number != null) {
      return number;
    } else if (go.equals("string")) {
      return Crossing.STRING;
    } else if (go.startsWith("[]")) {
      return Crossing.viewed("_goslice_", go);
    } else if (go.startsWith("*")
        || go.equals("unsafe.Pointer")
        || go.equals(FUNCTION_POINTER)
        || go.equals(MEMBER_POINTER)) {
      return Crossing.pointer(go);
    } else if (isInterface(go)) {
      // The address of a pointer is no object, so it must not be adjusted to a base.
      boolean isAddress =
          inner != null
              && Types.inner(Typedefs.shape(inner)) != null
              && !(shape instanceof Type.Reference && Typedefs.isConst(inner));
      return Crossing.handle(isAddress ? "swigAddress(@)" : addressOf(go), Names.pointerType(go));
    }
    return CodeText.isIdentifier(go.replace(".", "")) ? ownType(go, type) : null;
  }

  /** A type of the user's own is taken to be defined as the usual one. */
  private @Nullable Crossing ownType(String go, Type type) {
    Type shape = Typedefs.shape(type);
    Type inner = Types.inner(shape);
    boolean isValue =
        shape instanceof Type.Reference
            && inner != null
            && Typedefs.isConst(inner)
            && !Typedefs.isObject(inner);
    Type plain = isValue ? Objects.requireNonNull(inner) : type;
    String usual = usualWithoutTypemaps(plain);
    if (isInterface(usual)) {
      return Crossing.handle("swigAddress(@)", Names.pointerType(usual));
    }
    return usual.startsWith("*")
        ? Crossing.pointer(go)
        : Crossing.number(go, simple.isEnumeration(usual) ? "int" : usual);
  }

  /** What {@link #usual} would be if the user had given no types. */
  private String usualWithoutTypemaps(Type type) {
    Declared declared = current;
    current = start;
    String usual = usual(type);
    current = declared;
    return usual;
  }

  /** The address of the object behind an interface, as the interface's own class. */
  private String addressOf(String go) {
    int dot = go.lastIndexOf('.') + 1;
    return simple.isOpaque(go)
        ? "swigAddress(@)"
        : go.substring(0, dot) + "SwigAddress" + go.substring(dot) + "(@)";
  }
}
