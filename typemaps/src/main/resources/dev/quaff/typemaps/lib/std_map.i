/* std::map, with a few plain methods. */
%include <keyed_containers.swg>
%{
#include <map>
%}

namespace std {
template <class K, class T, class C = std::less<K> > class map {
public:
  %quaff_plain_map(map)
};
}
