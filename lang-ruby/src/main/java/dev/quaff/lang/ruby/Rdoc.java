package dev.quaff.lang.ruby;

import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Variable;
import dev.quaff.spi.Generation;
import dev.quaff.spi.doc.Documentation;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The comments that {@code rdoc} reads from the wrapper, from Doxygen's and from the features
 * {@code autodoc} and {@code docstring}. Each method gives a whole comment, or the empty string.
 */
final class Rdoc {
  private final Generation generation;
  private final Documentation docs;
  private final CallSequences sequences;

  Rdoc(Generation generation) {
    this.generation = generation;
    this.docs = new Documentation(generation, "#");
    this.sequences = new CallSequences(generation.module());
  }

  String module(String path) {
    return comment("module", path, List.of(generation.module().option("docstring")));
  }

  String type(String path, Declared declared) {
    return comment("class", path, List.of(text(declared, docs.of(declared))));
  }

  String constant(String path, Declared declared) {
    return comment("const", path, List.of(text(declared, docs.of(declared))));
  }

  String variable(String path, Variable variable) {
    return comment(
        "method", path, List.of(text(variable.declared(), docs.of(variable.declared()))));
  }

  String method(String path, String name, List<WrapperPlan> plans) {
    if (name.startsWith("__")) {
      return "";
    }
    Set<String> calls = new LinkedHashSet<>();
    Set<String> texts = new LinkedHashSet<>();
    for (WrapperPlan plan : plans) {
      Call call = plan.call();
      if (call.function() != null && call.function().isShortened()) {
        continue;
      }
      String text = text(call.declared(), docs.of(call));
      String level = autodoc(call.declared());
      boolean isLevel = level.length() == 1 && Character.isDigit(level.charAt(0));
      if (!level.isEmpty() && !isLevel) {
        calls.add(level);
      } else if (isLevel || !text.isEmpty()) {
        calls.add(sequences.of(name, plan, isLevel && !level.equals("0") && !level.equals("2")));
      }
      texts.add(text);
      texts.add(isLevel && level.charAt(0) >= '2' ? sequences.parameters(plan) : "");
    }
    List<String> paragraphs = new ArrayList<>();
    if (!calls.isEmpty()) {
      paragraphs.add("call-seq:\n" + String.join("\n", calls).indent(2));
    }
    paragraphs.addAll(texts);
    return comment("method", path, paragraphs);
  }

  /** Here 0 is a level, and does not turn the feature off. */
  private static String autodoc(Declared declared) {
    return declared.features().isOff("autodoc") ? "0" : declared.features().text("autodoc");
  }

  private static String text(Declared declared, @Nullable Doc doc) {
    String own = declared.features().text("docstring");
    return own.isEmpty() && doc != null ? new RdocWriter().write(doc) : own.stripIndent();
  }

  private static String comment(String kind, String path, List<String> paragraphs) {
    StringBuilder text = new StringBuilder();
    for (String paragraph : paragraphs) {
      if (!paragraph.isBlank()) {
        text.append("\n\n").append(paragraph.strip());
      }
    }
    if (text.isEmpty()) {
      return "";
    }
    // The text must not end the comment, seem to open another, or hold a trigraph.
    String body =
        ("Document-" + kind + ": " + path + text)
            .replace("*/", "* /")
            .replace("/*", "/ *")
            .replace("??/", "?? /");
    return "/*\n * " + body.replace("\n", "\n * ").replace(" * \n", " *\n") + "\n */\n";
  }
}
