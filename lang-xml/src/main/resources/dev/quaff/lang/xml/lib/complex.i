/* Complex numbers need no typemaps in XML. */
#ifdef __cplusplus
%include <std_complex.i>
#endif
