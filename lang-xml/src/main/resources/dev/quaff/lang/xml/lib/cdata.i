/* cdata() and memmove(). */
%include <cdata_functions.swg>
