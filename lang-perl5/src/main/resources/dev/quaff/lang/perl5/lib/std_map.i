/* std::map, with size, empty, clear, get, set, del and has_key. A hash reference converts to one. */
%include <native_containers.swg>
%include <keyed_containers.swg>
%quaff_container_kind(map, map, ConvertMap)

namespace std {
template <class K, class T, class C = std::less<K> > class map {
public:
  %quaff_plain_map(map)
  %quaff_convertible(SWIG_TYPECHECK_MAP, "quaff_map", map)
  %typemap(out) const map &;
};
}
