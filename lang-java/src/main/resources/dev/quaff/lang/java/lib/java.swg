/* Read before any input for Java: the runtime, the built-in typemaps and Java's directives. */
%runtime %{
#include <jni.h>
#include <stdint.h>
%}
%runtime "runtime/base.h"
#ifdef __cplusplus
%runtime "runtime/values.hpp"
#endif
%fragment("quaff_unicode");
%runtime "runtime/java.h"

%fragment("quaff_strings", "runtime") ""
#define QUAFF_ASSIGNS_STRINGS
%fragment("quaff_wide", "runtime") %contents "runtime/wide.h"
%fragment("quaff_big", "runtime") %contents "runtime/big.h"
%fragment("quaff_threads", "runtime") %contents "runtime/threads.hpp"
%fragment("quaff_director_errors", "runtime", fragment="quaff_threads") %contents "runtime/director_errors.hpp"
%fragment("quaff_directors", "runtime", fragment="quaff_director_errors") %contents "runtime/director.hpp"

%fragment("quaff_compat_exceptions", "runtime", provides="SWIG_JavaException") %contents "compat/exceptions.h"

%include <java/directives.swg>
%include <java/conversions.swg>
%include <proxy/proxy.swg>
#ifdef __cplusplus
%runtime "runtime/errors.hpp"
#endif
%include <java/values.swg>
%include <java/counted.swg>
%include <java/classes.swg>
%include <java/names.swg>
%include <enumtypesafe.swg>
