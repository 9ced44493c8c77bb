/* std::unordered_map as an IDictionary<K, T>. */
%include <csharp/maps.swg>
%{
#include <unordered_map>
%}

namespace std {
template <class K, class T> class unordered_map {
public:
  %csharp_map(unordered_map, std::unordered_map< K, T >)
};
}
