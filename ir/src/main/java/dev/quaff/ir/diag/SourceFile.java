package dev.quaff.ir.diag;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Decoded input text. Line ends are {@code \n}, whatever the file had. */
public final class SourceFile {
  private final String name;
  private final String text;
  private final boolean library;
  private final BitSet inlineLines = new BitSet();
  private boolean foreign;
  private @Nullable Location includedAt;
  private int @Nullable [] lineStarts;

  public SourceFile(String name, String text, boolean library) {
    this.name = name;
    this.text = text;
    this.library = library;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Whether the file ships with Quaff or a language jar, so that users cannot act on its lines. */
  public boolean isLibrary() {
    return library;
  }

  /** Whether it is another library's header, which is read only for its macros and types. */
  public boolean isForeign() {
    return foreign;
  }

  public void setForeign(boolean value) {
    foreign = value;
  }

  /** The directive that first read it, or null. */
  public @Nullable Location includedAt() {
    return includedAt;
  }

  public void setIncludedAt(Location directive) {
    includedAt = directive;
  }

  /** Whether it is an interface file, as opposed to a header that was written for a compiler. */
  public boolean isInterface() {
    return library
        || name.endsWith(".i")
        || name.endsWith(".swg")
        || name.endsWith(".swig")
        || name.endsWith(".swigcxx");
  }

  /** Notes the lines of an {@code %inline} block. */
  public void addInlineCode(int firstLine, int lastLine) {
    inlineLines.set(firstLine, lastLine + 1);
  }

  /** Whether the compiler reads a line too, so that a class there shows all its members. */
  public boolean isCompiled(int line) {
    return !isInterface() || inlineLines.get(line);
  }

  /** The text of a line, counted from 1, or the empty string past the end. */
  public String line(int number) {
    int[] starts = lineStarts == null ? findLines() : lineStarts;
    lineStarts = starts;
    if (number < 1 || number > starts.length) {
      return "";
    }
    int start = starts[number - 1];
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }

  private int[] findLines() {
    int[] starts = new int[(int) text.chars().filter(c -> c == '\n').count() + 1];
    for (int line = 1; line < starts.length; line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
    return starts;
  }
}
