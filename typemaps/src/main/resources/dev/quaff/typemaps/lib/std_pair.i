/* std::pair, as a class with two members. */
%include <std_common.i>
%include <exception.i>
%{
#include <utility>
%}

namespace std {
template <class T, class U> struct pair {
  typedef T first_type;
  typedef U second_type;
  pair();
  pair(T first, U second);
  pair(const pair &other);
  T first;
  U second;
};
}
