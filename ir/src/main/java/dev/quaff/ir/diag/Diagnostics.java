package dev.quaff.ir.diag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects a run's messages, once each, in the order in which they arise. */
public final class Diagnostics {
  private final WarningFilter filter = new WarningFilter();
  private final List<Diagnostic> messages = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final List<Diagnostic> remarks = new ArrayList<>();
  private int doubts;
  private boolean failed;
  private boolean divertsHeaders;

  public WarningFilter filter() {
    return filter;
  }

  public List<Diagnostic> messages() {
    return Collections.unmodifiableList(messages);
  }

  /**
   * From now on, warnings about headers are only kept, as remarks. Nobody has asked for what they
   * are about.
   */
  public void divertHeaders() {
    divertsHeaders = true;
  }

  public boolean divertsHeaders() {
    return divertsHeaders;
  }

  public List<Diagnostic> remarks() {
    return Collections.unmodifiableList(remarks);
  }

  /** Notes that the parser has guessed or given up, as a macro that it does not know makes it. */
  public void noteDoubt(Location location) {
    doubts += location.file().isInterface() || location.file().isForeign() ? 0 : 1;
  }

  /** How many errors there were, and how many doubts in the headers that are wrapped. */
  public int faults() {
    return doubts
        + (int)
            messages.stream().filter(each -> each.severity() == Diagnostic.Severity.ERROR).count();
  }

  /**
   * Forgets all but the first messages, which are warnings, so that the input can be read again.
   */
  public void rewind(int kept) {
    while (messages.size() > kept) {
      seen.remove(identity(messages.remove(messages.size() - 1)));
    }
    failed = false;
    doubts = 0;
  }

  private static String identity(Diagnostic diagnostic) {
    return diagnostic.location().inUserCode() + diagnostic.message();
  }

  public boolean shows(Warning warning) {
    return filter.shows(warning.number(), "");
  }

  public boolean hasErrors() {
    return failed;
  }

  public void error(Location location, String message, Diagnostic.Note... notes) {
    // What Quaff makes of another library's header matters only if a signature needs it.
    if (!location.file().isForeign()) {
      fatal(location, message, notes);
    }
  }

  /** An error that ends the run, wherever it is. */
  public void fatal(Location location, String message, Diagnostic.Note... notes) {
    failed = true;
    add(new Diagnostic(Diagnostic.Severity.ERROR, 0, location, message, List.of(notes)));
  }

  public void warn(Warning warning, Location location, String message, Diagnostic.Note... notes) {
    warn(warning.number(), location, "", message, notes);
  }

  /** Warns about a declaration to which the {@code %warnfilter} list {@code silenced} applies. */
  public void warn(
      int number, Location location, String silenced, String message, Diagnostic.Note... notes) {
    Diagnostic warning =
        new Diagnostic(Diagnostic.Severity.WARNING, number, location, message, List.of(notes));
    SourceFile file = location.inUserCode().file();
    if (file.isForeign()) {
      return;
    } else if (divertsHeaders && location.isKnown() && (file.isLibrary() || !file.isInterface())) {
      if (!file.isLibrary()) {
        remarks.add(warning);
      }
    } else if (filter.shows(number, silenced)) {
      add(warning);
    }
  }

  /** Warns with a text from the input, written as {@code 901:message}. */
  public void warnAsWritten(String text, Location location, String silenced) {
    int digits = 0;
    while (digits < Math.min(text.length(), 6) && Character.isDigit(text.charAt(digits))) {
      digits++;
    }
    if (digits > 0 && text.startsWith(":", digits)) {
      int number = Integer.parseInt(text.substring(0, digits));
      warn(number, location, silenced, text.substring(digits + 1).strip());
    } else {
      warn(999, location, silenced, text);
    }
  }

  private void add(Diagnostic diagnostic) {
    if (seen.add(identity(diagnostic))) {
      messages.add(diagnostic);
    }
  }
}
