/* std::optional, as its value, or the language's null. Name each instance in a %template. */
%include <natural.swg>
%quaff_natural_kind(optional, "quaff_convert")
%quaff_natural_template(std::optional)

namespace std {
template <class T> class optional {
public:
  %quaff_natural(SWIG_TYPECHECK_PAIR, "quaff_optional", optional)
};
}
