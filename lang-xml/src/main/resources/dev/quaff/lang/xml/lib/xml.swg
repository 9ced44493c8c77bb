/* Read before any input for XML. No code is written, so the library is here only to be included. */
%include <proxy/plain.swg>
%include <proxy/flat.swg>
%include <proxy/strings.swg>
%typemap(in) size_t, const size_t & ""
