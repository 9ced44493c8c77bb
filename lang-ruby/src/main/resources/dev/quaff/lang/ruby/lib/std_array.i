/* std::array, as an Enumerable. An Array of the right length converts to one, and one that is returned by value is an Array. */
%include <ruby/containers.swg>
%{
#include <array>
%}
%fragment("quaff_array", "header", fragment="quaff_containers") %{
#include <array>
namespace quaff {
namespace {
template <class T, size_t Size> struct Convert<std::array<T, Size>> : ConvertArray<std::array<T, Size>> {};
}
}
%}
%fragment("quaff_array");
%feature("container") std::array;
%feature("ruby:members", "Fixed") std::array;

namespace std {
template <class T, size_t N> class array {
public:
  typedef T value_type;
  %quaff_wrapped_container(array, SWIG_TYPECHECK_STDARRAY, "quaff_array")
  %quaff_indexable
  void fill(const value_type &item);
};
}
