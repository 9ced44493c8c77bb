/* std::unordered_set. A set or any sequence converts to one. */
%include <python/iterators.swg>
%quaff_container_kind(unordered_set, unordered_set, ConvertSequence)
%feature("container") std::unordered_set;

namespace std {
template <class Key, class Hash = hash<Key>, class Equal = equal_to<Key>, class Alloc = allocator<Key> > class unordered_set {
public:
  %quaff_set(unordered_set, SWIG_TYPECHECK_SET, 1)
};
}
