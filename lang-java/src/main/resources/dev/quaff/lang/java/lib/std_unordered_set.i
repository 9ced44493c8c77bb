/* std::unordered_set as a java.util.Set. */
%include <java/cursors.swg>
%{
#include <unordered_set>
%}

namespace std {
template <class T> class unordered_set {
public:
  %java_set(unordered_set, std::unordered_set< T >)
};
}
