/* std::map. A dict or a sequence of pairs converts to one. */
%include <std_pair.i>
%include <python/iterators.swg>
%quaff_container_kind(map, map, ConvertMap)
%feature("container") std::map;

namespace std {
template <class Key, class T, class Compare = less<Key>, class Alloc = allocator<pair<const Key, T> > > class map {
public:
  %quaff_map(map, SWIG_TYPECHECK_MAP, 1)
  %quaff_ordered
  map(const Compare &compare);
};
}
