/* swig::GC_VALUE, by which a container holds any Ruby object; and swig::BinaryPredicate, UnaryPredicate, BinaryFunction
   and UnaryFunction, which are C++ functors made from a Proc. The containers' files include this one. */
%include <convertible.swg>
%fragment("quaff_any_object", "runtime", fragment="quaff_convert") %contents "runtime/any_object.hpp"
%fragment("quaff_any_object");

%define %quaff_functor(NAME)
namespace swig { template <class T = GC_VALUE> struct NAME; }
%typemap(in, noblock=1) swig::NAME {
  %check_argument(Quaff_IsCallable($input) ? SWIG_OK : SWIG_TypeError);
  $1 = quaff::Identity< $1_ltype >($input);
}
%typemap(in, noblock=1) const swig::NAME & ($*1_ltype temp) {
  %check_argument(Quaff_IsCallable($input) ? SWIG_OK : SWIG_TypeError);
  temp = quaff::Identity< $*1_ltype >($input);
  $1 = &temp;
}
%typecheck(SWIG_TYPECHECK_POINTER) swig::NAME, const swig::NAME & "$1 = Quaff_IsCallable($input);"
%enddef

namespace swig {
class GC_VALUE;
typedef GC_VALUE LANGUAGE_OBJ;
}
%quaff_value_class(SWIG_TYPECHECK_SWIGOBJECT, "quaff_any_object", swig::GC_VALUE)
%foreach(%quaff_functor, BinaryPredicate, UnaryPredicate, BinaryFunction, UnaryFunction)
