/* std::unordered_map. A dict or a sequence of pairs converts to one. */
%include <std_pair.i>
%include <python/iterators.swg>
%quaff_container_kind(unordered_map, unordered_map, ConvertMap)
%feature("container") std::unordered_map;

namespace std {
template <class Key, class T, class Hash = hash<Key>, class Equal = equal_to<Key>, class Alloc = allocator<pair<const Key, T> > > class unordered_map {
public:
  %quaff_map(unordered_map, SWIG_TYPECHECK_MAP, 1)
};
}
