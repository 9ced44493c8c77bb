/* std::vector, with size, empty, clear, push, pop, get and set. A list converts to one, and one that is returned by
   value is a list. So is one by const reference, unless the language defines QUAFF_LENDS_CONTAINERS. */
%include <native_containers.swg>
%include <checked_containers.swg>
%quaff_container_kind(vector, vector, ConvertSequence)

%define %quaff_list_vector(CONST_REFERENCE, ELEMENT...)
  %quaff_convertible(SWIG_TYPECHECK_VECTOR, "quaff_vector", vector)
#ifdef QUAFF_LENDS_CONTAINERS
  %typemap(out) const vector &;
#endif
  %quaff_container(vector, ELEMENT)
  typedef CONST_REFERENCE const_reference;
  size_type size() const;
  bool empty() const;
  void clear();
  %rename(push) push_back;
  void push_back(const value_type &x);
  %extend {
    vector(size_type n) { return quaff::sized< std::vector< ELEMENT > >(n, quaff::Prefer<1>()); }
    value_type pop() {
      quaff::before_end(*$self, $self->begin());
      std::vector< ELEMENT >::value_type last(std::move($self->back()));
      return $self->pop_back(), last;
    }
    const_reference get(int i) { return *quaff::element_at(*$self, i); }
    void set(int i, const value_type &value) { *quaff::element_at(*$self, i) = value; }
  }
%enddef

namespace std {
template <class T> class vector {
public:
  %quaff_list_vector(const value_type &, T)
};
template <> class vector<bool> {
public:
  %quaff_list_vector(bool, bool)
};
}
