/* std::list, with the conversions of std::vector. */
%include <python/iterators.swg>
%quaff_container_kind(list, list, ConvertSequence)
%feature("container") std::list;

namespace std {
template <class T, class Alloc = allocator<T> > class list {
public:
  %fragment(SWIG_Traits_frag(T));
  typedef T value_type;
  typedef T &reference;
  typedef const T &const_reference;
  typedef Alloc allocator_type;
  %quaff_sequence(list, SWIG_TYPECHECK_LIST)
  %quaff_double_ended
  void reverse();
};
}
