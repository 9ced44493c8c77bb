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
template <bool Condition, class Then, class Else> struct conditional;
template <class Then, class Else> struct conditional<true, Then, Else> { typedef Then type; };
template <class Then, class Else> struct conditional<false, Then, Else> { typedef Else type; };
template <bool Condition, class Then, class Else> using conditional_t = typename conditional<Condition, Then, Else>::type;
}

%rename(increment) *::operator ++();
%rename(decrement) *::operator --();
#endif

/* The language's part. It names operator[]; and it may define typemaps for the parameters "unsigned char *BYTES"
   and "void *BYTES", and their const forms, so that they take its own arrays of bytes. It then defines
   QUAFF_BYTES_CONST_VOID and so on. */
%include <auto_language.swg>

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

/* NAME_take(cell) gives the object that a function has put in a cell, for the caller to own. */
%define %quaff_taken_cell(NAME, POINTER...)
%newobject NAME##_take;
%inline %{
SWIGINTERN POINTER NAME##_take(POINTER *cell) {
  POINTER taken = cell ? *cell : nullptr;
  if (cell) *cell = nullptr;
  return taken;
}
%}
%enddef
