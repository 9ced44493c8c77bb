/* std::multiset. A set or any sequence converts to one. */
%include <python/iterators.swg>
%quaff_container_kind(set, multiset, ConvertSequence)
%feature("container") std::multiset;

namespace std {
template <class Key, class Compare = less<Key>, class Alloc = allocator<Key> > class multiset {
public:
  %quaff_set(multiset, SWIG_TYPECHECK_MULTISET, 0)
  %quaff_ordered
  multiset(const Compare &compare);
};
}
