/* std::variant of up to eight types, as the value that it holds. Name each instance in a %template. */
%include <proxy/adapt.swg>
%{
#include <variant>
namespace quaff {
template <class... T> long long new_empty_variant(std::variant<T...> *) {
  if constexpr ((std::is_same_v<T, std::monostate> || ...)) return new_handle(std::variant<T...>(std::monostate()));
  QUAFF_THROW(std::invalid_argument("the variant cannot be null"));
}
/* One that holds no value is freed, and gives -1. */
template <class Variant> int variant_index(long long handle) {
  Variant &variant = at_handle<Variant>(handle);
  bool empty = std::visit([](const auto &held) { return std::is_same_v<decltype(held), const std::monostate &>; }, variant);
  return empty ? (drop_handle<Variant>(handle), -1) : static_cast<int>(variant.index());
}
}
%}
%proxy_helper_template(std::variant)

#define %proxy_fixed_alternative(N) %proxy_fixed(swigPack##N) %proxy_fixed(swigTake##N)
%define %proxy_alternative(N)
    static long long swigPack##N(T##N value) { return quaff::new_handle(variant(std::in_place_index<N>, quaff::pass(value))); }
    static T##N swigTake##N(long long handle) { return std::get<N>(quaff::take_handle< variant >(handle)); }
%enddef

%define %proxy_variant_of(NUMBERS...)
template <%proxy_list(%proxy_parameter, NUMBERS)> class variant<%proxy_list(%proxy_type, NUMBERS)> {
public:
  %proxy_helper(variant)
  %proxy_variant(NUMBERS)
  %foreach(%proxy_fixed, swigNone, swigIndex)
  %foreach(%proxy_fixed_alternative, NUMBERS)
  %extend {
    static long long swigNone() { return quaff::new_empty_variant(static_cast< variant * >(nullptr)); }
    static int swigIndex(long long handle) { return quaff::variant_index< variant >(handle); }
    %foreach(%proxy_alternative, NUMBERS)
  }
};
%enddef

%rename(SwigMonostate) std::monostate;
%feature("nodefault") std::monostate;
namespace std {
struct monostate {};
template <class... T> class variant;
%proxy_each_count(%proxy_variant_of)
}
