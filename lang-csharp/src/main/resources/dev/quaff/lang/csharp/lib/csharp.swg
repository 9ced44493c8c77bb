/* Read before any input for C#: the runtime, the built-in typemaps and C#'s directives. */
%runtime "runtime/base.h"
#ifdef __cplusplus
%runtime "runtime/values.hpp"
#endif
%runtime "runtime/csharp.h"

%fragment("quaff_strings", "runtime") ""
%fragment("quaff_signed_flags", "runtime") ""
#define QUAFF_ASSIGNS_STRINGS
%fragment("quaff_wide", "runtime", fragment="quaff_unicode") %contents "runtime/wide.h"
%fragment("quaff_directors", "runtime") %contents "runtime/director.hpp"

/* An interface that defines this macro brings the function itself. */
#ifndef SWIG_CSHARP_NO_STRING_HELPER
%fragment("quaff_compat_strings", "runtime", provides="SWIG_csharp_string_callback") %contents "compat/strings.h"
#endif
%fragment("quaff_compat_exceptions", "runtime", provides="SWIG_CSharpException") %contents "compat/exceptions.h"

%include <csharp/directives.swg>
%include <csharp/conversions.swg>
%include <proxy/proxy.swg>
#ifdef __cplusplus
%runtime "runtime/errors.hpp"
#endif
%include <csharp/values.swg>
%include <csharp/counted.swg>
%include <csharp/classes.swg>
%include <csharp/names.swg>
%include <enums.swg>
