/* std::map as a java.util.Map. */
%include <java/cursors.swg>
%{
#include <map>
%}

namespace std {
template <class K, class T, class C = std::less<K> > class map {
public:
  %java_map(map, std::map< K, T, C >)
};
}
