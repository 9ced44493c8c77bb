/* wchar_t as char, and wchar_t * as string. */
%proxy_number(wchar_t, unsigned short, "char", %proxy_unchecked, %proxy_checked)
%csharp_marshalled("char", U2, wchar_t, const wchar_t &)
%include <proxy/wide.swg>
