/* wchar_t as char, and wchar_t * as string. */
%proxy_number(wchar_t, unsigned short, "char", %proxy_unchecked, %proxy_checked)
%csharp_marshalled("char", U2, wchar_t, const wchar_t &)
%include <proxy/wide.swg>

/* An interface that defines this macro brings the function itself. */
#ifndef SWIG_CSHARP_NO_WSTRING_HELPER
%fragment("quaff_compat_wide", "runtime", provides="SWIG_csharp_wstring_callback", fragment="quaff_wide") %contents "compat/wide.h"
#endif
