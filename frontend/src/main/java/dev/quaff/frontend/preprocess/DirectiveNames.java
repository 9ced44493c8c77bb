package dev.quaff.frontend.preprocess;

import java.util.Set;

/** The {@code %} directives that are built in. The library defines the others as macros. */
public final class DirectiveNames {
  public static final Set<String> ALL =
      Set.of(
          "%apply",
          "%catches",
          "%clear",
          "%constant",
          "%contents",
          "%define",
          "%enddef",
          "%except",
          "%extend",
          "%extern",
          "%feature",
          "%fragment",
          "%import",
          "%include",
          "%inline",
          "%insert",
          "%module",
          "%name",
          "%namewarn",
          "%native",
          "%pragma",
          "%rename",
          "%template",
          "%typemap",
          "%types",
          "%varargs",
          "%warn",
          "%warnfilter");

  private DirectiveNames() {}
}
