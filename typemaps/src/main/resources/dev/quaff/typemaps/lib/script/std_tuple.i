/* std::tuple, as a sequence of its elements. Name each instance in a %template. */
%include <natural.swg>
%quaff_natural_kind(tuple, "quaff_convert")
%quaff_natural_template(std::tuple)

namespace std {
template <class... T> class tuple {
public:
  %quaff_natural(SWIG_TYPECHECK_PAIR, "quaff_tuple", tuple)
};
}
