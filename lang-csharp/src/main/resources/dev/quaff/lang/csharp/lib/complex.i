/* Complex numbers. */
#ifdef __cplusplus
%include <std_complex.i>
#else
#error C# has no typemaps for C's _Complex; use std::complex with -c++
#endif
