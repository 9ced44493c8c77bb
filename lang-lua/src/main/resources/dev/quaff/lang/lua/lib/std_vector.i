/* std::vector. As in C++, the first element is v[0]. Reading an element copies it. */
%include <checked_containers.swg>
%{
#include <vector>
%}

namespace std {
template <class T> class vector {
public:
  %quaff_container(vector, T)
  typedef const value_type &const_reference;
  vector(size_type size, const value_type &value);
  size_type size() const;
  size_type max_size() const;
  bool empty() const;
  void clear();
  void push_back(const value_type &value);
  %extend {
    vector(size_type size) { return quaff::sized< std::vector< T > >(size, quaff::Prefer<1>()); }
    T front() { return *quaff::element_at(*$self, 0); }
    T back() { return *quaff::element_at(*$self, quaff::count_of(*$self) - 1); }
    void pop_back() { quaff::element_at(*$self, 0), $self->pop_back(); }
    T __getitem__(int index) { return *quaff::element_at(*$self, index); }
    void __setitem__(int index, const value_type &value) { *quaff::element_at(*$self, index) = value; }
    size_type __len() { return $self->size(); }
  }
};
}
