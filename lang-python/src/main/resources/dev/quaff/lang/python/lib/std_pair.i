/* std::pair, as a tuple of two. */
%include <python/containers.swg>
%fragment("quaff_containers");

namespace std {
template <class T, class U> struct pair {
  %fragment(SWIG_Traits_frag(T));
  %fragment(SWIG_Traits_frag(U));
  typedef T first_type;
  typedef U second_type;
  %quaff_convertible(SWIG_TYPECHECK_PAIR, "quaff_containers", pair)

  %extend {
    pair() { return quaff::create< pair >(); }
    pair(T first, U second) { return new pair(quaff::pass(first), quaff::pass(second)); }
    pair(const pair &other) { return new pair(quaff::source(const_cast<pair &>(other))); }
  }
  template <class OtherT, class OtherU> pair(const pair<OtherT, OtherU> &other);
  T first;
  U second;

  %pythoncode %{
  def __len__(self):
      return 2

  def __repr__(self):
      return repr((self.first, self.second))

  def __getitem__(self, index):
      return (self.first, self.second)[index]

  def __setitem__(self, index, val):
      setattr(self, ("first", "second")[index], val)
  %}
};
}
