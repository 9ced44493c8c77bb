/* The runtime and the typemaps of the languages whose values are handles, such as Perl's SV *. A language has a
   runtime/api.h, which defines QuaffHandle, and implements what runtime/primitives.h declares. It defines the macros
   %set_output, %append_output, %set_constant and %raise, and in C SWIG_fail and SWIG_exception_fail. It then includes
   this file, its own runtime, and script.swg. Its own file of any name takes the place of one here. */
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
#if QUAFF_SWIG_RELEASE >= 0x040300
%runtime %{
#define QUAFF_HAS_NULL_REFERENCE_ERROR 1
%}
#endif
%runtime "runtime/primitives.h"
%runtime "runtime/registry.h"
%runtime "runtime/instances.h"

%fragment("quaff_numbers", "runtime") %contents "runtime/numbers.h"
%fragment("quaff_strings", "runtime", fragment="quaff_numbers") %contents "runtime/strings.h"
%fragment("quaff_wide_needs", "runtime", fragment="quaff_strings,quaff_widen") ""
#ifdef __cplusplus
%fragment("quaff_exceptions", "runtime") %contents "runtime/exceptions.hpp"
#else
%fragment("quaff_exceptions", "runtime") ""
#endif
%fragment("quaff_directors", "runtime", fragment="quaff_exceptions,quaff_director_base") %contents "runtime/director.hpp"
%fragment("quaff_convert_core", "runtime", fragment="quaff_strings,quaff_held") %contents "runtime/convert.hpp"
%fragment("quaff_convert", "runtime", fragment="quaff_convert_core,quaff_exceptions") %contents "runtime/convert_text.hpp"
%fragment("quaff_buffers", "runtime", fragment="quaff_row") ""
%fragment("StdTraits", "header", fragment="quaff_convert") ""

%include <descriptor_names.swg>
%fragment("quaff_module_names", "runtime",
          provides="swig_module, swig_module_info, SWIG_GetModule, SWIG_TypeQueryModule, SWIG_MangledTypeQueryModule, SWIG_TypeNewClientData")
  %contents "compat/modules.h"
%fragment("SWIG_pchar_descriptor", "runtime", provides="SWIG_pchar_descriptor") %{
#define SWIG_pchar_descriptor() SWIG_MangledTypeQuery("_p_char")
%}
%fragment("quaff_constant_rows", "runtime", fragment="quaff_strings") %contents "compat/constants.h"

#define SWIGUTL
#define %set_varoutput %set_output
#define %set_overrider_input(value...) $input = value
#define %quaff_to_pointer SWIG_ConvertPtr
#define %quaff_from_pointer SWIG_NewInstanceObj
#define %quaff_to_packed SWIG_ConvertPacked
#define %quaff_from_packed SWIG_NewPackedObj
#define %quaff_from_value quaff::from_value
#define %quaff_is_null Quaff_IsNull
#define %quaff_source(object) object
#define %quaff_cast quaff::cast
#define %quaff_give quaff::give

#define %check_argument(conversion...) QUAFF_CHECK((conversion), "$symname", $argnum, "$1_type")
#define %check_variable(conversion...) QUAFF_CHECK((conversion), "$name", QUAFF_VARIABLE, "$1_type")
#define %check_result(conversion...) QUAFF_CHECK_RESULT((conversion), "$1_type")
#define %argument_fail(code, type, name, number) QUAFF_BAD_VALUE(code, `name`, number, `type`)
#define %argument_nullref(type, name, number) %argument_fail(SWIG_NullReferenceError, type, name, number)
#define %variable_fail(code, type, name) %argument_fail(code, type, name, QUAFF_VARIABLE)
#define %variable_nullref(type, name) %variable_fail(SWIG_NullReferenceError, type, name)
