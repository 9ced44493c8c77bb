/* std::deque, with the conversions of std::vector. */
%include <python/iterators.swg>
%quaff_container_kind(deque, deque, ConvertSequence)
%feature("container") std::deque;

namespace std {
template <class T, class Alloc = allocator<T> > class deque {
public:
  %fragment(SWIG_Traits_frag(T));
  typedef T value_type;
  typedef T &reference;
  typedef const T &const_reference;
  typedef Alloc allocator_type;
  %quaff_sequence(deque, SWIG_TYPECHECK_DEQUE)
  %quaff_double_ended
};
}
