/* cdata(pointer, size) gives memory as a string, and memmove(pointer, string) writes one to it. */
%include <byte_cdata.swg>
