/* std::list, with the conversions of std::vector. */
%include <python/iterators.swg>
%quaff_container_kind(list, list, ConvertSequence)
%feature("container") std::list;

%define %quaff_list(ELEMENT)
  %fragment(SWIG_Traits_frag(T));
  typedef ELEMENT value_type;
  typedef ELEMENT &reference;
  typedef ELEMENT const &const_reference;
  typedef Alloc allocator_type;
  %quaff_sequence(list, SWIG_TYPECHECK_LIST)
  %quaff_double_ended
  void reverse();
%enddef

namespace std {
template <class T, class Alloc = allocator<T> > class list {
public:
  %quaff_list(T)
};

/* Pointers can always be compared. */
template <class T, class Alloc> class list<T *, Alloc> {
public:
  %quaff_list(T *)
  void remove(value_type x);
  void unique();
  void sort();
  void merge(list &x);
};
}
