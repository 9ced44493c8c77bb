/* std::list, with the methods of an Array. An Array converts to one, and one that is returned by value is an Array. */
%include <ruby/containers.swg>
%quaff_ruby_container(list, list, ConvertSequence, Sequence)

namespace std {
template <class T, class Alloc = allocator<T> > class list {
public:
  %quaff_sequence(list, SWIG_TYPECHECK_LIST)
  %quaff_double_ended
  void reverse();
};
}
