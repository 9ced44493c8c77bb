/* std::ostream, std::istream and their relatives, with cin, cout, cerr and endl. */
%include <std_string.i>
%include <streams.swg>
%quaff_iostreams(char, )
