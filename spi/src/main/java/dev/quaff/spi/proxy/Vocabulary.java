package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.model.Declared;

/**
 * A language's names for what all proxy languages have.
 *
 * @param flag the name in {@code %pragma(name)}, which in capitals follows {@code SWIG} in a macro
 * @param prefix starts the names of its typemaps, features and variables, as in {@code javain}
 * @param cType the typemap that gives a type in C, such as {@code jni}
 * @param bridgeType the one that gives it in the bridge class
 * @param proxyType the one that gives it in a proxy
 * @param bridgeWord stands for the bridge in variables and pragmas, as in {@code $jnicall}
 * @param bridgeSuffix follows the module's name in the bridge's usual name
 * @param firstWarning the number of its first warning; all languages order theirs alike
 */
public record Vocabulary(
    String flag,
    String title,
    String prefix,
    String cType,
    String bridgeType,
    String proxyType,
    String bridgeWord,
    String bridgeSuffix,
    int firstWarning) {
  /** The warnings that each language has under a number of its own. */
  public enum Complaint {
    NO_C_TYPE(0),
    NO_BRIDGE_TYPE(1),
    NO_PROXY_TYPE(2),
    MULTIPLE_INHERITANCE(3),
    NO_RESULT_CONVERSION(7),
    NO_ARGUMENT_CONVERSION(8),
    NO_DIRECTOR_ARGUMENT(9),
    NO_DIRECTOR_RESULT(10),
    COVARIANT_RESULT(12);

    private final int offset;

    Complaint(int offset) {
      this.offset = offset;
    }
  }

  /** The language's form of a word, such as {@code javabody} for {@code body}. */
  public String own(String word) {
    return prefix + word;
  }

  void warn(Diagnostics diagnostics, Complaint complaint, Declared declared, String message) {
    diagnostics.warn(
        firstWarning + complaint.offset, declared.location(), declared.silenced(), message);
  }
}
