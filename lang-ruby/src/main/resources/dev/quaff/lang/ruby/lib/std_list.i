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

/* Pointers can always be compared. */
template <class T, class Alloc> class list<T *, Alloc> {
public:
  %quaff_sequence_of(list, SWIG_TYPECHECK_LIST, T *)
  %quaff_double_ended
  void reverse();
  void remove(T *item);
  void unique();
  void merge(list &other);
};
}
