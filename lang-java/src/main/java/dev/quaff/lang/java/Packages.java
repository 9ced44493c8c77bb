package dev.quaff.lang.java;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.CodeLayout;
import dev.quaff.spi.Generation;
import dev.quaff.spi.proxy.ProxyClass;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyLanguage.Unit;
import dev.quaff.spi.proxy.ProxyModule;
import dev.quaff.spi.proxy.ProxyText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts each type in its package, and in its file. */
public final class Packages {
  private static final int NAMESPACE_WITHOUT_PACKAGE = 826;

  /** A file, for the template. */
  public record FileView(
      String begin, String packageName, List<String> visible, String imports, String text) {}

  private final Generation generation;
  private final String root;

  Packages(Generation generation) {
    this.generation = generation;
    this.root = generation.flags().value("package", "");
    if (!root.isEmpty() && !Arrays.stream(root.split("\\.", -1)).allMatch(CodeText::isIdentifier)) {
      throw new FatalError(
          Location.NONE, "-package needs identifiers with dots between them, not '" + root + "'");
    }
  }

  String spell(TypeName name) {
    return name.namespace().isEmpty() || root.isEmpty()
        ? name.joined(".")
        : root + "." + name.joined(".");
  }

  String ofBridge(ProxyContext context) {
    String own = context.pragma("jniclasspackage");
    return own.isEmpty() ? root : own;
  }

  /** A class in a package cannot see one that is in none. */
  void check(ProxyModule module) {
    for (ProxyClass type : root.isEmpty() ? module.classes() : List.<ProxyClass>of()) {
      if (!type.name().namespace().isEmpty()) {
        Declared declared = type.model().declared();
        generation
            .diagnostics()
            .warn(
                NAMESPACE_WITHOUT_PACKAGE,
                declared.location(),
                declared.silenced(),
                "'"
                    + declared.name()
                    + "' has a package of its own, from which it cannot see the classes that have none; -package gives them one");
      }
    }
  }

  void write(ProxyContext context, Unit unit) {
    TypeName name = unit.name();
    String bridge = ofBridge(context);
    boolean isBridge = name.joined(".").equals(context.bridgeName());
    String own =
        isBridge ? bridge : ProxyText.join(".", List.of(root, String.join(".", name.namespace())));
    List<String> visible = new ArrayList<>();
    if (!root.isEmpty() && !own.equals(root)) {
      visible.add(root + ".*");
    }
    if (!bridge.equals(root) && !bridge.equals(own)) {
      visible.add(bridge + "." + context.bridgeName());
    }
    List<String> folders =
        isBridge && root.isEmpty() && !own.isEmpty()
            ? List.of(own.split("\\.", -1))
            : name.namespace();
    String text =
        context.render(
            "file",
            new FileView(
                generation.module().option("javabegin"),
                own,
                visible,
                unit.imports(),
                unit.text()));
    generation
        .files()
        .add(
            generation.paths().folder(),
            folders,
            name.simple() + ".java",
            CodeLayout.indentFile(text));
  }

  /** Replaces {@code $packagepath}. The name of a class in a namespace has the package already. */
  String expandPath(String text) {
    if (!text.contains("$packagepath")) {
      return text;
    }
    String path = root.replace('.', '/');
    return root.isEmpty()
        ? text.replace("$packagepath/", "").replace("$packagepath", "")
        : text.replace("$packagepath/" + root + ".", path + "/").replace("$packagepath", path);
  }
}
