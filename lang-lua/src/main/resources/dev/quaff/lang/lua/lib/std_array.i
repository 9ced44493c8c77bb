/* std::array. As in C++, the first element is a[0]. */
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
  size_type max_size() const;
  bool empty() const;
  void fill(const value_type &value);
  void swap(array &other);
  %extend {
    bool isEmpty() const { return $self->empty(); }
    const_reference front() { return *quaff::element_at(*$self, 0); }
    const_reference back() { return *quaff::element_at(*$self, quaff::count_of(*$self) - 1); }
    const_reference at(int i) { return *quaff::element_at(*$self, i); }
    const_reference get(int i) { return *quaff::element_at(*$self, i); }
    const_reference __getitem__(int i) { return *quaff::element_at(*$self, i); }
    void set(int i, const value_type &value) { quaff::assign(*quaff::element_at(*$self, i), value); }
    void __setitem__(int i, const value_type &value) { quaff::assign(*quaff::element_at(*$self, i), value); }
    void reverse() { std::reverse($self->begin(), $self->end()); }
    size_type __len() { return $self->size(); }
  }
};
}
