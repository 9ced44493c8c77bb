/* A wrapper for C may be compiled as C++. It then catches no exception, just as it does in C. */
#ifdef __cplusplus
#include <type_traits>
#ifndef _Bool
#define _Bool bool
#endif
#define QUAFF_TYPEOF(expression) std::decay<decltype(expression)>::type
#define QUAFF_TRY
#define QUAFF_CATCH(handler)
#endif
