/* Read before any input. Quaff's shared typemaps convert; "ctype" says what each type is in C. */
%runtime "runtime/base.h"
%runtime "runtime/values.hpp"
%runtime "runtime/capi.hpp"
%fragment("quaff_strings", "runtime") ""

%include <proxy/plain.swg>
%include <proxy/flat.swg>
#undef %proxy_string
#define %proxy_string(PATTERN...) %typemap(ctype, out="char *") PATTERN "const char *"
%include <proxy/strings.swg>

%define %capi_number(TYPE)
%typemap(ctype) TYPE, const TYPE & #TYPE
%proxy_cast(TYPE, TYPE, TYPE, %proxy_unchecked, %proxy_unchecked)
%enddef
%foreach(%capi_number, bool, char, signed char, unsigned char, short, unsigned short, int, unsigned int, long, unsigned long,
         long long, unsigned long long, float, double)
%apply unsigned long { size_t };
%apply const unsigned long & { const size_t & };

%typemap(ctype) void "void"
%typemap(ctype) enum SWIGTYPE, const enum SWIGTYPE & "long long"
%typemap(ctype, out="$cpointer") SWIGTYPE "const $cpointer"
%typemap(ctype) SWIGTYPE *, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE [] "$*cpointer"
/* An argument that was moved from is still the caller's to delete. */
%typemap(freearg) SWIGTYPE && ""
