/* std::unordered_multiset. A set or any sequence converts to one. */
%include <python/iterators.swg>
%quaff_container_kind(unordered_set, unordered_multiset, ConvertSequence)
%feature("container") std::unordered_multiset;

namespace std {
template <class Key, class Hash = hash<Key>, class Equal = equal_to<Key>, class Alloc = allocator<Key> > class unordered_multiset {
public:
  %quaff_set(unordered_multiset, SWIG_TYPECHECK_MULTISET, 0)
};
}
