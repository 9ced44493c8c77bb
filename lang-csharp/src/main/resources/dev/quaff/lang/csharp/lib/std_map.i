/* std::map as an IDictionary<K, T>. */
%include <csharp/maps.swg>
%{
#include <map>
%}

namespace std {
template <class K, class T, class C = std::less<K> > class map {
public:
  %csharp_map(map, std::map< K, T, C >)
};
}
