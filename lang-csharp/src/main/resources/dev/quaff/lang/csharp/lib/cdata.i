/* cdata(pointer, size) and memmove(pointer, data, size), with opaque pointers. */
%include <cdata_functions.swg>
