/* std::unordered_set, as an Enumerable. An Array converts to one, and one that is returned by value is an Array. */
%include <ruby/containers.swg>
%quaff_ruby_container(unordered_set, unordered_set, ConvertSequence, Set)

namespace std {
template <class Key, class Hash = hash<Key>, class Equal = equal_to<Key>, class Alloc = allocator<Key> > class unordered_set {
public:
  %quaff_set(unordered_set, SWIG_TYPECHECK_SET)
};
}
