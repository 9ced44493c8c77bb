/* std::set, with a few plain methods. */
%include <keyed_containers.swg>
%{
#include <set>
%}

namespace std {
template <class T> class set {
public:
  %quaff_plain_set(set)
};
}
