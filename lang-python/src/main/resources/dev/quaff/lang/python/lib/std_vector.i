/* std::vector. Any sequence converts to one, and one that is returned by value is a tuple. */
%include <python/iterators.swg>
%quaff_container_kind(vector, vector, ConvertSequence)
%feature("container") std::vector;

namespace std {
template <class T, class Alloc = allocator<T> > class vector {
public:
  %fragment(SWIG_Traits_frag(T));
  typedef T value_type;
  typedef T &reference;
  typedef const T &const_reference;
  typedef Alloc allocator_type;
  %quaff_sequence(vector, SWIG_TYPECHECK_VECTOR)
  void reserve(size_type n);
  size_type capacity() const;
};
}
