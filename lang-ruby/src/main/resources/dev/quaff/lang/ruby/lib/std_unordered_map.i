/* std::unordered_map, with the methods of a Hash. A Hash converts to one. */
%include <std_pair.i>
%include <ruby/containers.swg>
%quaff_ruby_container(unordered_map, unordered_map, ConvertMap, Map)

namespace std {
template <class Key, class T, class Hash = hash<Key>, class Equal = equal_to<Key>, class Alloc = allocator<pair<const Key, T> > > class unordered_map {
public:
  %quaff_map(unordered_map, SWIG_TYPECHECK_MAP, true)
};
}
