/* std::ostringstream, std::istringstream and std::stringstream. */
%include <std_iostream.i>
%quaff_string_streams(char, )
