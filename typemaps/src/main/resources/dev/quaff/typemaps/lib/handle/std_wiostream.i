/* The wide streams, with wcin, wcout, wcerr and wendl. */
%include <std_wstring.i>
%include <streams.swg>
%quaff_iostreams(wchar_t, w)
