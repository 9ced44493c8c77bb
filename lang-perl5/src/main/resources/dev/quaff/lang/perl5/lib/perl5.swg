/* Read before any input for Perl: the runtime, the built-in typemaps and Perl's directives. */

/* A wrapper counts its results in argvi. */
#define %set_output(value...) QUAFF_OUTPUT($result, value)
#define %append_output(value...) QUAFF_APPEND(value)
#define %set_constant(name, value...) Quaff_SetConstant(name, value)
#define %raise(value, name, type) QUAFF_RAISE((value))
#define SWIG_Object SV *
#define QUAFF_LENDS_CONTAINERS

%include <handle.swg>
%runtime "runtime/interpreter.h"
%runtime "runtime/scalars.h"
%runtime "runtime/objects.h"
%runtime "runtime/calls.h"

#ifdef __cplusplus
%fragment("quaff_unwinding", "runtime", fragment="quaff_exceptions") %contents "runtime/unwinding.hpp"
#else
%fragment("quaff_unwinding", "runtime") ""
#endif
%fragment("quaff_owners", "runtime") %contents "runtime/owners.h"
%fragment("quaff_proxies", "runtime", fragment="quaff_owners") %contents "runtime/proxies.h"
%fragment("quaff_module", "runtime", fragment="quaff_unwinding,quaff_proxies,quaff_strings") %contents "runtime/module.h"
%fragment("quaff_overriders", "runtime", fragment="quaff_directors") %contents "runtime/overriders.hpp"

%define %perlcode %insert("perl") %enddef

%include <perl5/names.swg>
%include <script.swg>
%include <perl5/compat.swg>

%typemap(out) void ""

/* A Perl value, as it is. The caller sees to its reference count. */
%typemap(in) SV * "$1 = $input;"
%typemap(out, noblock=1) SV * { %set_output($1 ? $1 : &PL_sv_undef); }
%typecheck(SWIG_TYPECHECK_SWIGOBJECT) SV * "$1 = Quaff_Rank(QUAFF_FARTHEST);"
#ifdef __cplusplus
%typemap(directorin) SV * "$input = $1 ? $1 : &PL_sv_undef;"
%typemap(directorout) SV * "$result = quaff_keep(__func__, quaff::Kept($input))->get();"
#endif
