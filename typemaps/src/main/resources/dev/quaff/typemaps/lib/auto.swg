/* What -auto reads before any header. The standard C++ headers give it only their macros. */
%include <stdint.i>

#ifdef __cplusplus
%include <std_string.i>
%include <std_common.i>
namespace std {
typedef ::size_t size_t;
typedef ::ptrdiff_t ptrdiff_t;
typedef ::time_t time_t;
typedef ::FILE FILE;
}
#endif

/* Enough for names to be resolved, until it is known which of the library's files are needed. */
%define %quaff_standard_template(NAME)
template <class...> class NAME;
%enddef
%define %quaff_standard_templates
#ifdef __cplusplus
namespace std {
%foreach(%quaff_standard_template, vector, array, deque, list, pair, map, set, unordered_map, unordered_set,
         optional, variant, tuple, function, span, shared_ptr, unique_ptr)
class string_view;
class wstring;
}
#endif
%enddef
