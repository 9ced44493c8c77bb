/* The wide string streams, and the narrow ones. */
%include <std_sstream.i>
%include <std_wiostream.i>
%quaff_string_streams(wchar_t, w)
