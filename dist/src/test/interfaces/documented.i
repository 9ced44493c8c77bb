%module m
%include <attribute.i>
%rename(Pot) Kettle;
%rename(heat) Kettle::boil;
%attribute(Kettle, int, level, getLevel);
%inline %{
/** \class Lid
 *  Documented from afar.
 */
int unrelated(void) { return 0; }
struct Lid {};

/// Traps: */ \\u000a "\u000a" """ a<b && c>d $module #define {@ } ` '' %s \\
///
/// ```
/// if (a < b) { */ "\uZZZZ"
/// ```
/// \code never closed
inline int traps() { return 1; }

/**
 * @brief Boils **water**.
 *
 * Use `boil` first. See [the guide](https://example.org/guide).
 * - one
 * - two
 */
class Kettle {
public:
  /// Makes an empty one.
  Kettle() : litres(0) {}
  /**
   * Heats it.
   * @param degrees how hot
   * @param fast whether to hurry
   * @return the seconds taken
   * @see Kettle::boil
   */
  int boil(int degrees, bool fast = false) { return fast ? degrees : 2 * degrees; }
  void pour(int cups /**< how many cups */) { litres -= cups; }
  /// How full it is.
  int getLevel() const { return 3; }
  double litres; ///< What it holds.
  enum State {
    COLD, ///< Not yet boiled.
    HOT
  };
};

/// Holds one thing.
template <class T, class U = int> struct Box {
  /// Gives the thing.
  T get() const { return T(); }
};
%}
%template(IntBox) Box<int>;
%extend Kettle {
  /// Added later.
  int twice() { return 2; }
}
