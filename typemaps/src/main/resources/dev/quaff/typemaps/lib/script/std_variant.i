/* std::variant, as the value that it holds. Name each instance in a %template. */
%include <natural.swg>
%fragment("quaff_alternatives", "runtime", fragment="quaff_held") %contents "runtime/alternatives.hpp"
%quaff_natural_kind(variant, "quaff_convert,quaff_alternatives")
%quaff_natural_template(std::variant)

namespace std {
struct monostate;
template <class... T> class variant {
public:
  %quaff_natural(SWIG_TYPECHECK_PAIR, "quaff_variant", variant)
};
}
