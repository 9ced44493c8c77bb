/* std::unordered_multimap. A dict or a sequence of pairs converts to one. */
%include <std_pair.i>
%include <python/iterators.swg>
%quaff_container_kind(unordered_map, unordered_multimap, ConvertMap)
%feature("container") std::unordered_multimap;

namespace std {
template <class Key, class T, class Hash = hash<Key>, class Equal = equal_to<Key>, class Alloc = allocator<pair<const Key, T> > > class unordered_multimap {
public:
  %quaff_map(unordered_multimap, SWIG_TYPECHECK_MULTIMAP, 0)
};
}
