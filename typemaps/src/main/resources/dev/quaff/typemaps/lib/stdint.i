/* The fixed-width integer types. Wrappers keep their spelling, so they are right on any machine. */
%include <swigarch.i>
%{
#include <stdint.h>
%}

%define %quaff_integer_type(NAME, TYPE)
typedef signed TYPE NAME;
typedef unsigned TYPE u##NAME;
#ifdef __cplusplus
namespace std { using ::NAME; using ::u##NAME; }
#endif
%enddef

#ifdef SWIGWORDSIZE64
#define %quaff_int64 long
#else
#define %quaff_int64 long long
#endif

%quaff_integer_type(int8_t, char)
%quaff_integer_type(int16_t, short)
%quaff_integer_type(int32_t, int)
%quaff_integer_type(int64_t, %quaff_int64)
%quaff_integer_type(int_least8_t, char)
%quaff_integer_type(int_least16_t, short)
%quaff_integer_type(int_least32_t, int)
%quaff_integer_type(int_least64_t, %quaff_int64)
%quaff_integer_type(int_fast8_t, char)
%quaff_integer_type(int_fast16_t, long)
%quaff_integer_type(int_fast32_t, long)
%quaff_integer_type(int_fast64_t, %quaff_int64)
%quaff_integer_type(intptr_t, %quaff_int64)
%quaff_integer_type(intmax_t, %quaff_int64)
