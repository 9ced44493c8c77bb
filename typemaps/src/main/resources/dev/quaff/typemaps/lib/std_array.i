/* std::array, with get and set. */
%include <checked_containers.swg>
%{
#include <array>
%}

namespace std {
template <class T, size_t N> class array {
public:
  %quaff_container(array, T)
  typedef const value_type &const_reference;
  size_type size() const;
  %rename(isEmpty) empty;
  bool empty() const;
  void fill(const value_type &value);
  %extend {
    const_reference get(int i) { return *quaff::element_at(*$self, i); }
    void set(int i, const value_type &value) { quaff::assign(*quaff::element_at(*$self, i), value); }
  }
};
}
