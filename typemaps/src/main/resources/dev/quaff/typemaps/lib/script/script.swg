/* The built-in typemaps of the languages that check types at run time. A language first defines:

     %check_argument, %check_variable, %check_result   fail if a conversion has failed
     %set_output, %append_output, %set_constant,
     %set_overrider_input, %raise                      take a value that has just been made
     %quaff_to_pointer, %quaff_from_pointer,
     %quaff_to_packed, %quaff_from_packed,
     %quaff_from_value, %quaff_is_null                 its runtime's functions for objects

   Its fragments quaff_numbers and quaff_strings define SWIG_AsVal_int, SWIG_FromCharPtr and so on.
   quaff_wide_needs brings what its runtime/wide.h depends on. */
%fragment("quaff_held", "runtime") %contents "runtime/held.hpp"
%fragment("quaff_director_base", "runtime") %contents "runtime/director_base.hpp"
%include <objects.swg>
%include <values.swg>
%include <strings.swg>

/* What typemaps that serve several of these languages are written with. */
#define %error_block(code...) do { code; } while (0)
#define %dirout_fail(code, type) QUAFF_CHECK_RESULT(code, `type`)
#define %dirout_nullref(type) QUAFF_CHECK_RESULT(SWIG_ValueError, `type`)
#define %newpointer_flags 0
#define %newinstance_flags 0
#define %convertptr_flags 0
#define %implicitconv_flag 0

#ifdef SWIGUTL
%include <compat/typemap_macros.swg>
#ifdef __cplusplus
%include <compat/string_macros.swg>
%include <compat/traits.swg>
#endif
#endif

/* Raises the error CODE, with what() as its text, for a C++ exception of a class that is not wrapped. */
%define %std_exception_map(CLASS, CODE)
%typemap(throws) CLASS, CLASS & { SWIG_exception_fail(CODE, $1.what()); }
%ignore CLASS;
struct CLASS {};
%enddef
