/* std::ostream, std::istream and their relatives, with cin, cout, cerr and endl. */
#ifdef SWIGRUBY
%include <std_basic_string.i>
#endif
%include <std_string.i>
%include <streams.swg>
%quaff_iostreams(char, )
