/* std::multimap, with the methods of a Hash. A Hash converts to one. */
%include <std_pair.i>
%include <ruby/containers.swg>
%quaff_ruby_container(map, multimap, ConvertMap, Map)

namespace std {
template <class Key, class T, class Compare = less<Key>, class Alloc = allocator<pair<const Key, T> > > class multimap {
public:
  %quaff_map(multimap, SWIG_TYPECHECK_MULTIMAP, false)
  %quaff_ordered(multimap)
};
}
