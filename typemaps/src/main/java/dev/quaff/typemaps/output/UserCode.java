package dev.quaff.typemaps.output;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the identifiers in the code that a user's interface files add to a wrapper. */
final class UserCode {
  private static final Pattern QUOTED_INCLUDE =
      Pattern.compile("#[ \\t]*include[ \\t]*\"([^\"\\n]+)\"");

  private final Set<String> identifiers = new HashSet<>();
  private final Set<String> includedFiles = new HashSet<>();
  private final BiFunction<String, Location, @Nullable String> readFile;

  private UserCode(BiFunction<String, Location, @Nullable String> readFile) {
    this.readFile = readFile;
  }

  /** Comments, string literals and the files of Quaff's own library do not count. */
  static Set<String> identifiersIn(
      List<Node> syntax, BiFunction<String, Location, @Nullable String> readFile) {
    UserCode code = new UserCode(readFile);
    code.visitAll(syntax);
    return code.identifiers;
  }

  private void visitAll(List<Node> nodes) {
    for (Node node : nodes) {
      visit(node);
    }
  }

  private void visit(Node node) {
    if (node instanceof Directive.Insert insert) {
      scan(node, insert.code());
      scanIncludedFiles(insert);
    } else if (node instanceof Directive.Fragment fragment) {
      scan(node, fragment.code());
    } else if (node instanceof Directive.Feature feature) {
      scan(node, feature.value());
    } else if (node instanceof Directive.TypemapDefinition typemap) {
      scanTypemap(typemap);
    } else if (node instanceof Declaration.FunctionDecl function && !function.body().isEmpty()) {
      scan(node, function.body());
      scan(node, function.type().spelling());
    } else if (node instanceof Directive.Extend extend) {
      visitAll(extend.members());
    } else if (node instanceof Directive.Import imported) {
      visitAll(imported.members());
    } else if (node instanceof Declaration.Namespace namespace) {
      visitAll(namespace.members());
    } else if (node instanceof Declaration.Template template) {
      visit(template.subject());
    } else if (node instanceof Declaration.ClassDecl type && type.members() != null) {
      visitAll(type.members());
    }
  }

  /**
   * Projects keep helper code in files of their own, which the inserted code includes. What those
   * include in turn is the wrapped library, which knows nothing of SWIG.
   */
  private void scanIncludedFiles(Directive.Insert insert) {
    if (!isUsers(insert)) {
      return;
    }
    Matcher include = QUOTED_INCLUDE.matcher(insert.code());
    while (include.find()) {
      String name = include.group(1);
      String text =
          includedFiles.add(name) ? readFile.apply(name, insert.location().inUserCode()) : null;
      if (text != null) {
        CodeText.collectIdentifiers(text, identifiers);
      }
    }
  }

  private void scanTypemap(Directive.TypemapDefinition typemap) {
    if (!isUsers(typemap)) {
      return;
    }
    scan(typemap, typemap.code());
    for (Attribute option : typemap.options()) {
      scan(typemap, option.value());
    }
    for (Directive.TypemapPattern target : typemap.targets()) {
      for (Parameter local : target.locals()) {
        scan(typemap, local.type().spelling() + " " + local.defaultValue());
      }
    }
  }

  private void scan(Node holder, String code) {
    if (isUsers(holder)) {
      CodeText.collectIdentifiers(code, identifiers);
    }
  }

  /** A directive such as {@code %exception} is a library macro, so its use is what counts. */
  private static boolean isUsers(Node node) {
    return !node.location().inUserCode().file().isLibrary();
  }
}
