package dev.quaff.lang.csharp;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.CodeLayout;
import dev.quaff.spi.Generation;
import dev.quaff.spi.proxy.ProxyLanguage.Unit;
import dev.quaff.spi.proxy.ProxyText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Puts each type in its namespace, and in its file. */
public final class Namespaces {
  /** A file, for the template. Its imports are those of the types that are in no namespace. */
  public record FileView(String begin, List<String> imports, List<Part> parts) {}

  /** A type in a file. */
  public record Part(String namespace, String imports, String text) {}

  private final Generation generation;
  private final String root;

  Namespaces(Generation generation) {
    this.generation = generation;
    this.root = generation.flags().value("namespace", "");
    if (!root.isEmpty()
        && !Arrays.stream(root.replace("@", "").split("\\.", -1))
            .allMatch(CodeText::isIdentifier)) {
      throw new FatalError(
          Location.NONE, "-namespace needs identifiers with dots between them, not '" + root + "'");
    }
  }

  /**
   * The name of an exported function. It holds the namespace, so that several modules can share a
   * library, in the form that functions written for {@code %native} have.
   */
  String entryPoint(String name) {
    String plain = root.replace("@", "");
    if (plain.contains(".")) {
      return "CSharp_" + plain.replace('.', 'f') + "_" + name + "___";
    }
    return plain.isEmpty() ? "CSharp_" + name : "CSharp_" + plain + "_" + name;
  }

  String spell(TypeName name) {
    return name.namespace().isEmpty()
        ? name.joined(".")
        : "global::" + ProxyText.join(".", List.of(root, name.joined(".")));
  }

  void write(List<Unit> units) {
    String single = generation.flags().value("outfile", "");
    if (!single.isEmpty()) {
      generation.files().add(generation.paths().folder().resolve(single), text(units));
      return;
    }
    for (Unit unit : units) {
      generation
          .files()
          .add(
              generation.paths().folder(),
              unit.name().namespace(),
              unit.name().simple() + ".cs",
              text(List.of(unit)));
    }
  }

  private String text(List<Unit> units) {
    Set<String> imports = new LinkedHashSet<>();
    List<Part> parts = new ArrayList<>();
    for (Unit unit : units) {
      String namespace =
          ProxyText.join(".", List.of(root, String.join(".", unit.name().namespace())));
      if (namespace.isEmpty()) {
        imports.add(unit.imports());
      }
      parts.add(new Part(namespace, unit.imports(), unit.text()));
    }
    return CodeLayout.indentFile(
        generation
            .renderer()
            .render(
                "file",
                new FileView(generation.module().option("csbegin"), List.copyOf(imports), parts)));
  }
}
