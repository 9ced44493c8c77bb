/* std::set as an ISet<T>. */
%include <csharp/sets.swg>
%{
#include <set>
%}

namespace std {
template <class T> class set {
public:
  %csharp_set(set, std::set< T >)
};
}
