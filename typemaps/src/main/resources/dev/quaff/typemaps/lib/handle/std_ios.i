/* std::ios, which comes with the other streams. */
%include <std_iostream.i>
