package dev.quaff.frontend.doxygen;

import dev.quaff.ir.doc.Doc.Kind;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Doxygen's commands, by what they take. */
final class Commands {
  /** They take the next word. */
  static final Map<String, Kind> STYLES =
      Map.of(
          "a",
          Kind.ITALIC,
          "e",
          Kind.ITALIC,
          "em",
          Kind.ITALIC,
          "b",
          Kind.BOLD,
          "c",
          Kind.CODE,
          "p",
          Kind.CODE,
          "cite",
          Kind.CITE,
          "anchor",
          Kind.ANCHOR);

  /** They take a paragraph, and have a label. */
  static final Map<String, String> LABELS =
      pairs(
          "author=Author authors=Authors copyright=Copyright deprecated=Deprecated example=Example note=Notes post=Postcondition"
              + " pre=Precondition remark=Remarks remarks=Remarks retval=Value since=Since test=Test todo=TODO version=Version warning=Warning");

  /** They take a paragraph. */
  static final Set<String> PARAGRAPHS = words("attention brief bug date details invariant short");

  /** The others that end the paragraph before them. */
  static final Set<String> SECTIONS =
      words(
          "param tparam return returns result throw throws exception see sa par package section subsection subsubsection paragraph cond endcond if ifnot else elseif endif");

  /** They and the rest of their line are for Doxygen's own pages. */
  static final Set<String> LINES =
      words(
          "addindex addtogroup category class copybrief copydetails copydoc def defgroup dir dontinclude dotfile enum extends file fn"
              + " headerfile htmlinclude implements include includelineno ingroup interface line mainpage memberof mscfile name namespace"
              + " page property protocol related relatedalso relates relatesalso skip skipline snippet struct subpage typedef union until"
              + " var verbinclude weakgroup xrefitem");

  /** The same, and they take nothing. */
  static final Set<String> MARKS =
      words(
          "callergraph callgraph endinternal endparblock hideinitializer internal nosubgrouping parblock private privatesection protected"
              + " protectedsection public publicsection pure showinitializer static tableofcontents");

  /**
   * They run to a command of the same name after {@code end}, and hold text for one kind of output.
   */
  static final Set<String> RAW = words("htmlonly latexonly manonly rtfonly xmlonly");

  static final Set<String> TAGS =
      words(
          "a b blockquote br caption center code dd dfn div dl dt em form h1 h2 h3 h4 h5 h6 hr i img input kbd li meta multicol ol p pre"
              + " small span strong sub sup table td th tr tt u ul var");

  static final Set<String> ENTITIES =
      words(
          "amp apos copy deg ge gt larr ldquo le lsquo lt mdash micro minus nbsp ndash plusmn quot rarr rdquo reg rsquo sdot sim times trade");

  private Commands() {}

  static boolean endsParagraph(String name) {
    return LABELS.containsKey(name) || PARAGRAPHS.contains(name) || SECTIONS.contains(name);
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  private static Map<String, String> pairs(String list) {
    return words(list).stream()
        .collect(
            Collectors.toMap(
                pair -> pair.substring(0, pair.indexOf('=')),
                pair -> pair.substring(pair.indexOf('=') + 1)));
  }
}
