/* std::deque, with the methods of an Array. An Array converts to one, and one that is returned by value is an Array. */
%include <ruby/containers.swg>
%quaff_ruby_container(deque, deque, ConvertSequence, Sequence)

namespace std {
template <class T, class Alloc = allocator<T> > class deque {
public:
  %quaff_sequence(deque, SWIG_TYPECHECK_DEQUE)
  %quaff_double_ended
};
}
