/* std::tuple of up to eight types: the language's own if it has one, or else a class with get0, get1 and
   so on. Name each instance in a %template. */
%include <proxy/adapt.swg>
%{
#include <tuple>
%}
%feature("alwaysnamed") std::tuple;
%naturalvar std::tuple;

#define %proxy_fixed_element(N) %proxy_fixed(get##N)
#define %proxy_element(N) T##N get##N() const { return std::get<N>(*$self); }

%define %proxy_tuple_of(NUMBERS...)
template <%proxy_list(%proxy_parameter, NUMBERS)> class tuple<%proxy_list(%proxy_type, NUMBERS)> {
public:
  %proxy_tuple(NUMBERS)
  tuple(%proxy_list(%proxy_declared, NUMBERS));
  %foreach(%proxy_fixed_element, NUMBERS)
  %extend {
    %foreach(%proxy_element, NUMBERS)
  }
};
%enddef

namespace std {
template <class... T> class tuple;
%proxy_each_count(%proxy_tuple_of)
}
