/* std::function, as the language's own functions, in both directions. Name each instance in a %template. */
%include <natural.swg>
%quaff_natural_kind(function, "quaff_convert")
%quaff_natural_template(std::function)

namespace std {
template <class Signature> class function;
template <class R, class... Arguments> class function<R(Arguments...)> {
public:
  %quaff_natural(SWIG_TYPECHECK_PAIR, "quaff_function", function)
  function();
  function(const function &callable);
  R operator()(Arguments... argument) const;
#ifdef %quaff_function_members
  %quaff_function_members
#endif
};
}
