/* std::vector, with the methods of an Array. An Array converts to one, and one that is returned by value is an Array. */
%include <ruby/containers.swg>
%quaff_ruby_container(vector, vector, ConvertSequence, Sequence)

namespace std {
template <class T, class Alloc = allocator<T> > class vector {
public:
  %quaff_sequence(vector, SWIG_TYPECHECK_VECTOR)
  void reserve(size_type size);
  size_type capacity() const;
};
}
