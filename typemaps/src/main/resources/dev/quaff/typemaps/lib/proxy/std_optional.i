/* std::optional, as the language's own. Name each instance in a %template. */
%include <proxy/adapt.swg>
%{
#include <optional>
%}
%proxy_helper_template(std::optional)

namespace std {
template <class T> class optional {
public:
  %proxy_helper(optional)
  %proxy_optional(T)
  %foreach(%proxy_fixed, swigNone, swigSome, swigHas, swigTake)
  %extend {
    static long long swigNone() { return quaff::new_handle(std::optional< T >()); }
    static long long swigSome(T value) { return quaff::new_handle(std::optional< T >(quaff::pass(value))); }
    /* If it has no value, it is freed. */
    static bool swigHas(long long handle) { return quaff::at_handle< std::optional< T > >(handle) || (quaff::drop_handle< std::optional< T > >(handle), false); }
    static T swigTake(long long handle) { return *quaff::take_handle< std::optional< T > >(handle); }
  }
};
}
