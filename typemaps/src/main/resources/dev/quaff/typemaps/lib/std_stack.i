/* std::stack, with the methods that it has in C++. Using an empty one is an error. */
%include <adaptors.swg>
%{
#include <stack>
%}

namespace std {
template <class T> class stack {
public:
  %quaff_adaptor(stack)
  %quaff_adaptor_end(top)
};
}
