/* std::span, as an array. It is copied, and an argument gets back what is written. Name each instance in a
   %template. */
%include <proxy/adapt.swg>
%fragment("quaff_row");
%{
#include <span>
namespace quaff {
template <class Span> Span span_at(long long handle) {
  auto &row = at_handle<Row<typename Span::value_type>>(handle);
  if (Span::extent != std::dynamic_extent && row.size() != Span::extent) QUAFF_THROW(std::invalid_argument("the array has the wrong length"));
  return Span(row.data(), row.size());
}
template <class Span> long long new_row(Span span) {
  Row<typename Span::value_type> row;
  for (auto &element : span) row.add(element);
  return new_handle(std::move(row));
}
}
%}
%proxy_helper_template(std::span)

/* An argument's handle stays its caller's. WRITES is 1 or 0. */
%define %proxy_span_members(WRITES)
public:
  %fragment("quaff_handles");
  %proxy_adapt(long long, quaff::span_at, quaff::new_row, span)
  %typemap(quaffhelper) span "$&proxyclass"
  %typemap(directorout) span;
  %typemap(memberin, readonly=1) span ""
  %proxy_span(T, WRITES)
  %foreach(%proxy_fixed, swigNew, swigAdd, swigSize, swigGet, swigDrop)
  %extend {
    static long long swigNew() { return quaff::new_handle(quaff::Row< T >()); }
    static void swigAdd(long long handle, T value) { quaff::at_handle< quaff::Row< T > >(handle).add(quaff::pass(value)); }
    static int swigSize(long long handle) { return static_cast<int>(quaff::at_handle< quaff::Row< T > >(handle).size()); }
    static T swigGet(long long handle, int index) { return quaff::at_handle< quaff::Row< T > >(handle).data()[index]; }
    static void swigDrop(long long handle) { quaff::drop_handle< quaff::Row< T > >(handle); }
  }
%enddef

namespace std {
template <class T, size_t Extent = std::dynamic_extent> class span {
  %proxy_span_members(1)
};
template <class T, size_t Extent> class span<const T, Extent> {
  %proxy_span_members(0)
};
}
