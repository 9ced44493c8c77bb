%module(docstring="All about boxes.") documented
%feature("autodoc", "3") Box::grow;
%feature("autodoc", "corner -> [x, y]") corner;
%feature("docstring", "Ends a comment with */.") corner;
%inline %{
/** The most that fits. */
#define LIMIT 3
/** Holds \b things. */
struct Box {
  /** Makes an empty one. */
  Box() {}
  /** Tells the weight.
   * \param unit what to count in
   * \return how many of them */
  double weight(int unit) const { return unit; }
  void grow(int by, const Box *like = nullptr) { (void)by, (void)like; }
  /** How wide it is. */
  int width = 0;
};
inline void corner() {}
%}
