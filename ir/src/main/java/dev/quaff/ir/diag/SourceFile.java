package dev.quaff.ir.diag;

/** Decoded input text. Line ends are {@code \n}, whatever the file had. */
public final class SourceFile {
  private final String name;
  private final String text;
  private final boolean library;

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

  /** Whether it is an interface file, as opposed to a header that was written for a compiler. */
  public boolean isInterface() {
    return library || name.endsWith(".i") || name.endsWith(".swg") || name.endsWith(".swig");
  }

  /** The text of a line, counted from 1, or the empty string past the end. */
  public String line(int number) {
    int start = 0;
    for (int current = 1; current < number; current++) {
      start = text.indexOf('\n', start) + 1;
      if (start == 0) {
        return "";
      }
    }
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }
}
