/* std::ostream, std::istream and their relatives, with cin, cout, cerr and endl. Unless std_string.i came first,
   std::string is a wrapped class too. */
%include <std_basic_string.i>
%include <std_string.i>
%include <streams.swg>
%quaff_iostreams(char, )

/* The names that %callback would give. */
%define %quaff_manipulator_pointer(NAME, CHAR, W)
%constant std::basic_ostream<CHAR> &(*W##NAME##_cb_ptr)(std::basic_ostream<CHAR> &) = std::NAME<CHAR, std::char_traits<CHAR> >;
%enddef
%define %quaff_manipulator_pointers(CHAR, W)
%quaff_manipulator_pointer(endl, CHAR, W)
%quaff_manipulator_pointer(ends, CHAR, W)
%quaff_manipulator_pointer(flush, CHAR, W)
%enddef
%quaff_manipulator_pointers(char, )
