%module documented
%include <typemaps.i>
%apply int *OUTPUT { int *rest };
%inline %{
/**
 * Divides, for \c a < \b b too.
 *    =head1 is no command here
 * \param a the dividend
 * \param b the divisor
 * \return the quotient
 * \code
 * if (a < b)
 *   divide(a, b);
 * \endcode
 */
inline int divide(int a, int *rest, int b = 2) { return *rest = a % b, a / b; }

/// A jar, for:
/// - café
/// - tea
struct Jar {
  int grams; ///< What it holds.
  /// Empties it.
  void pour() { grams = 0; }
};
%}
