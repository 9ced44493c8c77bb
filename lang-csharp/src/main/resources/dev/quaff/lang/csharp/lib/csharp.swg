/* Read before any input for C#: the runtime, the built-in typemaps and C#'s directives. */
%runtime "runtime/base.h"
#ifdef __cplusplus
%runtime "runtime/values.hpp"
#endif
%runtime "runtime/csharp.h"

%fragment("quaff_strings", "runtime") ""
#define QUAFF_ASSIGNS_STRINGS
%fragment("quaff_wide", "runtime", fragment="quaff_unicode") %contents "runtime/wide.h"
%fragment("quaff_directors", "runtime") %contents "runtime/director.hpp"

%include <csharp/directives.swg>
%include <csharp/conversions.swg>
%include <proxy/proxy.swg>
#ifdef __cplusplus
%runtime "runtime/errors.hpp"
#endif
%include <csharp/values.swg>
%include <csharp/classes.swg>
%include <csharp/names.swg>
%include <enums.swg>
