/* The most used parts of the standard library. */
%include <std_string.i>
%include <std_vector.i>
%include <std_map.i>
%include <std_pair.i>
