/* std::set as a java.util.Set. */
%include <java/cursors.swg>
%{
#include <set>
%}

namespace std {
template <class T> class set {
public:
  %java_set(set, std::set< T >)
};
}
