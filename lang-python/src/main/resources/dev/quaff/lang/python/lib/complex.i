/* The complex types of the language that is being read. */
#ifdef __cplusplus
%include <std_complex.i>
#else
%include <ccomplex.i>
#endif
