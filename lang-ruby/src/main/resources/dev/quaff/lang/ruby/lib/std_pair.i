/* std::pair. An Array of two converts to one, and one that is returned by value is an Array. */
%include <ruby/containers.swg>
%feature("ruby:members", "Pair") std::pair;

namespace std {
template <class T, class U> struct pair {
  typedef T first_type;
  typedef U second_type;
  %quaff_convertible(SWIG_TYPECHECK_PAIR, "quaff_containers", pair)
  %apply pair *INPUT { const pair * }

  %extend {
    pair() { return quaff::create< pair >(); }
    pair(T first, U second) { return new pair(quaff::pass(first), quaff::pass(second)); }
    pair(const pair &other) { return new pair(quaff::source(const_cast<pair &>(other))); }
  }
  template <class OtherT, class OtherU> pair(const pair<OtherT, OtherU> &other);
  T first;
  U second;
};
}
