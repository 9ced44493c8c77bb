/* std::unordered_map, with a few plain methods. */
%include <keyed_containers.swg>
%{
#include <unordered_map>
%}

namespace std {
template <class K, class T> class unordered_map {
public:
  %quaff_plain_map(unordered_map)
};
}
