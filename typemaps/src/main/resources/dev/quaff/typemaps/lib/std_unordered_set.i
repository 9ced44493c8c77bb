/* std::unordered_set, with a few plain methods. */
%include <keyed_containers.swg>
%{
#include <unordered_set>
%}

namespace std {
template <class T> class unordered_set {
public:
  %quaff_plain_set(unordered_set)
};
}
