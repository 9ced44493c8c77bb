/* std::unordered_set, with insert, contains, remove and a few more. */
%include <lua/sets.swg>
%{
#include <unordered_set>
%}

namespace std {
template <class T> class unordered_set {
public:
  %quaff_lua_set(unordered_set)
};
}
