/* std::multiset, as an Enumerable. An Array converts to one, and one that is returned by value is an Array. */
%include <ruby/containers.swg>
%quaff_ruby_container(set, multiset, ConvertSequence, Set)

namespace std {
template <class Key, class Compare = less<Key>, class Alloc = allocator<Key> > class multiset {
public:
  %quaff_set(multiset, SWIG_TYPECHECK_MULTISET)
  %quaff_ordered(multiset)
};
}
