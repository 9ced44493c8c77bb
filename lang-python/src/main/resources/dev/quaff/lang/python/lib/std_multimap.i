/* std::multimap. A dict or a sequence of pairs converts to one. */
%include <std_pair.i>
%include <python/iterators.swg>
%quaff_container_kind(map, multimap, ConvertMap)
%feature("container") std::multimap;

namespace std {
template <class Key, class T, class Compare = less<Key>, class Alloc = allocator<pair<const Key, T> > > class multimap {
public:
  %quaff_map(multimap, SWIG_TYPECHECK_MULTIMAP, 0)
  %quaff_ordered
  multimap(const Compare &compare);
};
}
