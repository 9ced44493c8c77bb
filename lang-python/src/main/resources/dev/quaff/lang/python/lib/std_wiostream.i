/* The wide streams, with wcin, wcout, wcerr and wendl, and the narrow ones. */
%include <std_iostream.i>
%include <std_wstring.i>
%quaff_iostreams(wchar_t, w)
%quaff_manipulator_pointers(wchar_t, w)
