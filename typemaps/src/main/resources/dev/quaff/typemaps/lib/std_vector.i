/* std::vector, with add, get and set. */
%include <checked_containers.swg>
%{
#include <vector>
%}

%define %quaff_plain_vector(CONST_REFERENCE, ELEMENT...)
  %quaff_container_types(ELEMENT)
  vector();
  %extend {
    vector(size_type n) { return quaff::sized< std::vector< ELEMENT > >(n, quaff::Prefer<1>()); }
  }
  vector(const vector &other);
  typedef CONST_REFERENCE const_reference;
  size_type size() const;
  size_type capacity() const;
  void reserve(size_type n);
  %rename(isEmpty) empty;
  bool empty() const;
  void clear();
  %rename(add) push_back;
  void push_back(const value_type &x);
  %extend {
    const_reference get(int i) { return *quaff::element_at(*$self, i); }
    void set(int i, const value_type &value) { *quaff::element_at(*$self, i) = value; }
  }
%enddef

namespace std {
template <class T> class vector {
public:
  %quaff_plain_vector(const value_type &, T)
};
template <> class vector<bool> {
public:
  %quaff_plain_vector(bool, bool)
};
}
