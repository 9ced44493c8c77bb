/* The wide string streams. */
%include <std_wiostream.i>
%quaff_string_streams(wchar_t, w)
