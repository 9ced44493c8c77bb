/* wchar_t as char, and wchar_t * as String. */
%java_number(wchar_t, char, Character, %proxy_unchecked, %proxy_checked)
%include <proxy/wide.swg>
