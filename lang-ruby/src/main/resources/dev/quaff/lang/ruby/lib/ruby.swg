/* Read before any input for Ruby: the runtime, the built-in typemaps and Ruby's directives. */
#define %set_output(value...) $result = value
#define %append_output(value...) $result = Quaff_AppendOutput($result, value, &quaff_single, QUAFF_REPLACES_NIL($isvoid))
#if QUAFF_SWIG_RELEASE >= 0x040300
#define SWIG_AppendOutput(results, value...) SWIG_Ruby_AppendOutput(results, value, $isvoid)
#endif
#define %set_constant(name, value...) rb_define_const($module, name, value)
#define %raise(value, name, type) SWIG_Raise((value), name, type)
#define QUAFF_BUILT_IN_OUTPUTS

%include <handle.swg>
%runtime "runtime/state.h"
%runtime "runtime/scalars.h"
%runtime "runtime/objects.h"
%runtime "runtime/errors.h"
%runtime "runtime/calls.h"

%fragment("quaff_module", "runtime", fragment="quaff_exceptions") %contents "runtime/classes.h"
#ifdef __cplusplus
/* For std_function.i, whose callbacks C++ may run on any thread. */
%fragment("quaff_function", "runtime", fragment="quaff_convert,quaff_threads") %contents "runtime/function.hpp"
#endif
%fragment("quaff_threads", "runtime") %contents "runtime/threads.hpp"
%fragment("quaff_overriders", "runtime", fragment="quaff_directors,quaff_threads") %contents "runtime/overriders.hpp"

/* An error also names the class of the value that was given. */
#undef %check_argument
#undef %check_variable
#undef %check_result
#define %check_result(conversion...) QUAFF_CHECK_RESULT(quaff::reply_code(conversion), "$1_type")
#define %check_argument(conversion...) QUAFF_CHECK_VALUE((conversion), "$symname", $argnum, "$1_type", $input)
#define %check_variable(conversion...) QUAFF_CHECK_VALUE((conversion), "$name", QUAFF_VARIABLE, "$1_type", $input)

#define SWIGWARN_RUBY_WRONG_NAME 801
#define SWIGWARN_RUBY_MULTIPLE_INHERITANCE 802
#define SWIG_Object VALUE
#define VOID_Object Qnil

%define %alias %feature("alias") %enddef
%define %mixin %feature("mixin") %enddef
%define %markfunc %feature("markfunc") %enddef
%define %freefunc %feature("freefunc") %enddef
%define %rubycode %insert("rubycode") %enddef
%define %initstack %warn "580:%initstack has no effect, because Ruby knows the stack of each of its threads" %feature("initstack") %enddef
%define %ignorestack %feature("initstack", "0") %enddef
%quaff_feature(predicate, "predicate")
%quaff_feature(bang, "bang")
%quaff_feature(trackobjects, "trackobjects")

%include <ruby/names.swg>
%include <script.swg>
%include <ruby/native.swg>
%include <ruby/compat.swg>
