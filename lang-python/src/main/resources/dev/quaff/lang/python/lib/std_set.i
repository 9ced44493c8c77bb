/* std::set. A set or any sequence converts to one. */
%include <python/iterators.swg>
%quaff_container_kind(set, set, ConvertSequence)
%feature("container") std::set;

namespace std {
template <class Key, class Compare = less<Key>, class Alloc = allocator<Key> > class set {
public:
  %quaff_set(set, SWIG_TYPECHECK_SET, 1)
  %quaff_ordered
  set(const Compare &compare);
};
}
