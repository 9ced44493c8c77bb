/* std::unordered_map as a java.util.Map. */
%include <java/cursors.swg>
%{
#include <unordered_map>
%}

namespace std {
template <class K, class T> class unordered_map {
public:
  %java_map(unordered_map, std::unordered_map< K, T >)
};
}
