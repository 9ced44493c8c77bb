/* std::unordered_set as an ISet<T>. */
%include <csharp/sets.swg>
%{
#include <unordered_set>
%}

namespace std {
template <class T> class unordered_set {
public:
  %csharp_set(unordered_set, std::unordered_set< T >)
};
}
