/* std::queue, with the methods that it has in C++. Using an empty one is an error. */
%include <adaptors.swg>
%{
#include <queue>
%}

namespace std {
template <class T> class queue {
public:
  %quaff_adaptor(queue)
  %quaff_adaptor_end(front)
  %quaff_adaptor_end(back)
};
}
