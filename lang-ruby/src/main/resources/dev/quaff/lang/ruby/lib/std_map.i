/* std::map, with the methods of a Hash. A Hash converts to one. */
%include <std_pair.i>
%include <ruby/containers.swg>
%quaff_ruby_container(map, map, ConvertMap, Map)

namespace std {
template <class Key, class T, class Compare = less<Key>, class Alloc = allocator<pair<const Key, T> > > class map {
public:
  %quaff_map(map, SWIG_TYPECHECK_MAP, true)
  %quaff_ordered(map)
};
}
