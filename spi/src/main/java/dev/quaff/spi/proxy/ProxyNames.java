package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.text.NameFormat;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.output.Descriptors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Names the proxy for any type, and remembers the opaque types that it had to make up. */
public final class ProxyNames {
  private final ModuleModel module;
  private final ProxyLanguage language;
  private final boolean proxies;
  private final Map<String, Type> opaque = new HashMap<>();
  private final Map<String, ClassModel> bySpelling = new HashMap<>();

  ProxyNames(ModuleModel module, ProxyLanguage language, boolean proxies) {
    this.module = module;
    this.language = language;
    this.proxies = proxies;
  }

  /** Whether a class is wrapped as an interface, beside its proxy. */
  public static boolean isInterface(ClassModel type) {
    return type.declared().features().isOn("interface");
  }

  /** The name of the interface for a class. */
  public static TypeName interfaceName(ClassModel type) {
    Declared declared = type.declared();
    String format = declared.features().option("interface", "name");
    if (format == null) {
      throw new FatalError(
          declared.location(),
          "the 'interface' feature of '" + declared.name() + "' needs a name attribute");
    }
    TypeName name = type.name();
    return new TypeName(
        name.namespace(),
        name.outer(),
        new NameFormat().apply(format, name.simple(), declared.location()));
  }

  /**
   * The class whose proxy stands for a type or for a pointer, reference or array of it; or null.
   */
  public @Nullable ClassModel classFor(Type type) {
    Type shape = Typedefs.shape(type);
    Type inner = shape instanceof Type.MemberPointer ? null : Types.inner(shape);
    ClassModel found = module.classOf(inner == null ? shape : inner);
    return found == null || found.isUnnamed() || !proxies ? null : found;
  }

  /** The class whose proxy or interface generated code spells in some way; or null. */
  public @Nullable ClassModel classCalled(String spelling) {
    if (bySpelling.isEmpty() && proxies) {
      for (ClassModel type : module.classes().values()) {
        if (!type.isUnnamed()) {
          bySpelling.put(language.spell(type.name()), type);
          if (isInterface(type)) {
            bySpelling.put(language.spell(interfaceName(type)), type);
          }
        }
      }
    }
    return bySpelling.get(spelling);
  }

  /** Whether a spelling is that of a proxy or of an opaque class. */
  boolean isGenerated(String spelling) {
    return classCalled(spelling) != null || opaque.containsKey(spelling);
  }

  /** The value of {@code $javaclassname} and its kin. */
  String proxyName(Type type) {
    ClassModel wrapped = classFor(type);
    EnumModel enumeration = module.enumOf(type);
    if (wrapped != null) {
      return language.spell(wrapped.name());
    } else if (enumeration != null) {
      return language.spell(nameOf(enumeration));
    }
    String name = Descriptors.PREFIX + module.opaqueName(type);
    opaque.putIfAbsent(
        name, Typedefs.isObject(type) ? new Type.Pointer(type) : Typedefs.canonical(type));
    return name;
  }

  /** Without proxies there is no class for an enumeration to be nested in. */
  TypeName nameOf(EnumModel enumeration) {
    return proxies
        ? enumeration.name()
        : new TypeName(List.of(), List.of(), enumeration.name().flat());
  }

  String interfaceName(Type type, boolean qualified) {
    ClassModel wrapped = classFor(type);
    if (wrapped == null || !isInterface(wrapped)) {
      return proxyName(type);
    }
    return qualified ? language.spell(interfaceName(wrapped)) : interfaceName(wrapped).simple();
  }

  /** Takes out the opaque types that a text mentions, by name. */
  Map<String, Type> takeOpaque(String text) {
    Map<String, Type> found = new TreeMap<>();
    for (int at = text.indexOf(Descriptors.PREFIX);
        at >= 0;
        at = text.indexOf(Descriptors.PREFIX, at + 1)) {
      String name = text.substring(at, CodeText.wordEnd(text, at));
      Type type = opaque.remove(name);
      if (type != null) {
        found.put(name, type);
      }
    }
    return found;
  }
}
