/* wchar_t, and pointers to and arrays of it, as strings. */
%fragment("quaff_wide_base", "runtime") %contents "runtime/wide_base.h"
%fragment("quaff_widen", "runtime", fragment="quaff_unicode") %contents "runtime/widen.h"
%fragment("quaff_wide", "runtime", fragment="quaff_wide_base,quaff_wide_needs") %contents "runtime/wide.h"
%quaff_number(wchar_t, "quaff_wide", SWIG_TYPECHECK_UNICHAR)
%quaff_strings(wchar_t, WChar, "quaff_wide", SWIG_TYPECHECK_UNISTRING, SWIG_wcsnlen, Quaff_CopyWideString)

%typemap(memberin, fragment="quaff_wide") wchar_t * {
  wchar_t *copy = Quaff_CopyWideString($input);
  QUAFF_DELETE_ARRAY($1);
  $1 = copy;
}
%typemap(memberin, fragment="quaff_wide", warning=SWIGWARN_TYPEMAP_WCHARLEAK_MSG) const wchar_t * "$1 = Quaff_CopyWideString($input);"
%typemap(newfree) wchar_t * "QUAFF_DELETE_ARRAY($1);"
