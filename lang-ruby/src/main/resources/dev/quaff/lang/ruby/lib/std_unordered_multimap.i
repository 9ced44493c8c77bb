/* std::unordered_multimap, with the methods of a Hash. A Hash converts to one. */
%include <std_pair.i>
%include <ruby/containers.swg>
%quaff_ruby_container(unordered_map, unordered_multimap, ConvertMap, Map)

namespace std {
template <class Key, class T, class Hash = hash<Key>, class Equal = equal_to<Key>, class Alloc = allocator<pair<const Key, T> > > class unordered_multimap {
public:
  %quaff_map(unordered_multimap, SWIG_TYPECHECK_MULTIMAP, false)
};
}
