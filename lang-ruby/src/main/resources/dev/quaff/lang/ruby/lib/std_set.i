/* std::set, as an Enumerable. An Array converts to one, and one that is returned by value is an Array. */
%include <ruby/containers.swg>
%quaff_ruby_container(set, set, ConvertSequence, Set)

namespace std {
template <class Key, class Compare = less<Key>, class Alloc = allocator<Key> > class set {
public:
  %quaff_set(set, SWIG_TYPECHECK_SET)
  %quaff_ordered(set)
};
}
