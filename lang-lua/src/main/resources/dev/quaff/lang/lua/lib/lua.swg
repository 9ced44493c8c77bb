/* Read before any input for Lua: the runtime, the built-in typemaps and Lua's directives. */
%runtime "runtime/api.h"
%runtime "runtime/base.h"
#ifdef __cplusplus
%runtime %{
#define QUAFF_CPLUSPLUS 1
%}
%runtime "runtime/values.hpp"
#else
%runtime "compat/c_as_cplusplus.h"
#endif
%runtime "runtime/types.h"
%runtime "runtime/object.h"
%runtime "runtime/pointers.h"
%runtime "runtime/errors.h"

#ifdef __cplusplus
%fragment("quaff_errors", "runtime") %contents "runtime/errors.hpp"
%fragment("quaff_unwinding", "runtime") %contents "runtime/unwinding.hpp"
#else
%fragment("quaff_errors", "runtime") ""
%fragment("quaff_unwinding", "runtime") ""
#endif
%fragment("quaff_scopes", "runtime") %contents "runtime/scopes.h"
%fragment("quaff_classes", "runtime", fragment="quaff_scopes") %contents "runtime/classes.h"
%fragment("quaff_module", "runtime", fragment="quaff_errors,quaff_classes") %contents "runtime/module.h"
%fragment("quaff_subclasses", "runtime") %contents "runtime/subclasses.h"
%fragment("quaff_overrides", "runtime", fragment="quaff_subclasses") %contents "runtime/overrides.hpp"
%fragment("quaff_directors", "runtime", fragment="quaff_director_base,quaff_overrides") %contents "runtime/director.hpp"
%fragment("quaff_numbers", "runtime") %contents "runtime/numbers.h"
%fragment("quaff_strings", "runtime", fragment="quaff_numbers") %contents "runtime/strings.h"
%fragment("quaff_wide_needs", "runtime", fragment="quaff_strings,quaff_widen") ""
%fragment("quaff_tables", "runtime", fragment="quaff_numbers") %contents "runtime/tables.h"
%fragment("quaff_convert", "runtime", fragment="quaff_errors,quaff_strings,quaff_held") %contents "runtime/convert.hpp"
%fragment("quaff_buffers", "runtime", fragment="quaff_row") ""

%define %luacode %insert("luacode") %enddef

/* The shared typemaps make a value by pushing it. A wrapper counts its results in SWIG_arg. */
#define %set_output(value...) value, ++SWIG_arg
#define %append_output %set_output
#define %set_constant(name, value...) value, Quaff_RawSetField(L, name)
#define %raise(value, name, type) QUAFF_FAIL_AFTER(value)
#define %set_overrider_input(value...) value
#define %quaff_to_pointer(arguments...) SWIG_ConvertPtr(L, arguments)
#define %quaff_from_pointer(arguments...) SWIG_NewPointerObj(L, arguments)
#define %quaff_to_packed(arguments...) SWIG_ConvertPacked(L, arguments)
#define %quaff_from_packed(arguments...) SWIG_NewPackedObj(L, arguments)
#define %quaff_from_value(arguments...) quaff::push_value(L, arguments)
#define %quaff_is_null(index) lua_isnil(L, index)
#define %quaff_source(index) (quaff::Source{L, index})
#define %quaff_cast(value...) quaff::push(L, value, false)
#define %quaff_give(value...) quaff::push(L, value, true)

/* $title is the C name, as a string. Variables are converted as arguments are. */
#define %check_argument(conversion...) QUAFF_CHECK((conversion), $title, $input, "$1_type")
#define %check_variable %check_argument
#define %check_result(conversion...) QUAFF_CHECK_RESULT((conversion), "$1_type")

%include <lua/names.swg>
%include <script.swg>
%include <lua/native.swg>
%include <lua/compat.swg>
