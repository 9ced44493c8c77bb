package dev.quaff.frontend.doxygen;

import dev.quaff.frontend.doxygen.Outline.Kind;
import dev.quaff.frontend.doxygen.Outline.Part;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which comments of a file belong to a declaration. */
final class Attachment {
  /** A comment that starts so is about something else than what follows it. */
  private static final Pattern STRUCTURAL =
      Pattern.compile(
          "\\s*[\\\\@](?:(?:addtogroup|defgroup|weakgroup|file|dir|page|mainpage|namespace|package|typedef|example)\\b"
              + "|(?:fn|class|struct|union|interface|enum|var|property|def)\\b(.*))");

  private static final Pattern SUBJECT = Pattern.compile("(\\w+)\\s*\\(");

  /** A declaration's own comments in order, and by name those beside its parameters. */
  record Found(List<Part> own, Map<String, Part> parameters) {}

  private final Outline outline;
  private final List<Part> parts;
  private final Map<String, Part> bySubject = new HashMap<>();

  Attachment(SourceFile file) {
    this.outline = new Outline(file);
    this.parts = outline.parts();
    for (Part part : parts) {
      Matcher structural = STRUCTURAL.matcher(part.text());
      if (part.kind() == Kind.LEADING && structural.lookingAt() && structural.group(1) != null) {
        Matcher call = SUBJECT.matcher(structural.group(1));
        String subject =
            call.find()
                ? call.group(1)
                : structural
                    .group(1)
                    .replaceAll("\\S+\\.h\\w*.*|\\W+$", "")
                    .strip()
                    .replaceAll(".*\\W", "");
        bySubject.putIfAbsent(subject, part);
      }
    }
  }

  Found find(Location location, String name, Set<String> parameters) {
    Found found = new Found(new ArrayList<>(), new LinkedHashMap<>());
    int at = outline.indexOf(location);
    if (at < parts.size()) {
      boolean isMacro =
          at > 1
              && parts.get(at - 2).kind() == Kind.DIRECTIVE
              && parts.get(at - 2).line() == location.line();
      addLeading(isMacro ? at - 2 : at, found.own);
      addFollowing(at, isMacro, parameters, found);
    }
    if (found.own.isEmpty() && bySubject.containsKey(name)) {
      found.own.add(bySubject.get(name));
    }
    return found;
  }

  /** Goes back over the start of the declaration, to a comment or to what came before. */
  private void addLeading(int start, List<Part> own) {
    int depth = 0;
    for (int at = start - 1; at >= 0; at--) {
      Part part = parts.get(at);
      depth += part.is(")]") ? 1 : part.is("([") ? -1 : 0;
      // A comma right before a name parts enumerators or declarators. Any other is among template
      // arguments.
      if (part.is(";{}%")
          || depth < 0
          || (part.is(",") && at == start - 1)
          || part.kind() == Kind.TRAILING) {
        return;
      } else if (part.kind() == Kind.LEADING && depth == 0) {
        if (!STRUCTURAL.matcher(part.text()).lookingAt()) {
          own.add(part);
        }
        return;
      } else if (part.kind() == Kind.DIRECTIVE && !part.text().startsWith("if")) {
        return;
      }
    }
  }

  private void addFollowing(int start, boolean isMacro, Set<String> parameters, Found found) {
    int depth = 0;
    boolean ended = false;
    boolean inBody = false;
    String parameter = "";
    Part waiting = null;
    for (int at = start; at < parts.size(); at++) {
      Part part = parts.get(at);
      ended |= isMacro && part.line() > parts.get(start).line();
      if (part.kind() == Kind.TRAILING && depth == 0) {
        found.own.add(part);
      } else if (depth == 0
          && ((ended && !part.is(";")) || part.is("})]") || part.kind() == Kind.LEADING)) {
        return;
      } else if (part.kind() == Kind.MARK) {
        inBody |= depth == 0 && part.is("{");
        depth += part.is("([{") ? 1 : part.is(")]}") ? -1 : 0;
        ended |= depth == 0 && part.is(";,}");
      } else if (depth == 1
          && !inBody
          && part.kind() == Kind.WORD
          && parameters.contains(part.text())) {
        parameter = part.text();
        if (waiting != null) {
          found.parameters.put(parameter, waiting);
          waiting = null;
        }
      } else if (depth == 1 && !inBody && part.kind() == Kind.TRAILING && !parameter.isEmpty()) {
        found.parameters.put(parameter, part);
      } else if (depth == 1 && !inBody && part.kind() == Kind.LEADING) {
        waiting = part;
      }
    }
  }
}
