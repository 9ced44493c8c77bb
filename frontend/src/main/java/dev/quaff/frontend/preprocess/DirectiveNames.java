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
          "%disabledoc",
          "%doconly",
          "%echo",
          "%enabledoc",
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
          "%localstyle",
          "%module",
          "%name",
          "%namewarn",
          "%native",
          "%new",
          "%pragma",
          "%rename",
          "%section",
          "%style",
          "%subsection",
          "%subsubsection",
          "%template",
          "%text",
          "%title",
          "%typedef",
          "%typemap",
          "%types",
          "%varargs",
          "%warn",
          "%warnfilter");

  private DirectiveNames() {}
}
