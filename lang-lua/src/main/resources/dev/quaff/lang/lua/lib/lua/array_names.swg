/* The undocumented names of SWIG's typemaps.i. Without that file, an interface may define them itself. */
#define %quaff_array_functions(NAME) \
  SWIG_read_##NAME##_num_array SWIG_write_##NAME##_num_array SWIG_get_##NAME##_num_array_fixed SWIG_get_##NAME##_num_array_var
%fragment("quaff_array_names", "runtime", fragment="quaff_tables",
          provides="SWIG_table_size, SWIG_DECLARE_TYPEMAP_ARR_FN, SWIG_read_ptr_array, SWIG_write_ptr_array,"
                   "SWIG_get_ptr_array_fixed, SWIG_get_ptr_array_var,"
                   %str(%foreach(%quaff_array_functions, schar, uchar, short, ushort, int, uint, long, ulong, float, double)))
  %contents "compat/arrays.h"

/* INPUT, OUTPUT and INOUT for another type of number. */
%define SWIG_NUMBER_TYPEMAP(TYPE)
%apply double *INPUT { TYPE *INPUT };
%apply double *OUTPUT { TYPE *OUTPUT };
%apply double *INOUT { TYPE *INOUT };
#ifdef __cplusplus
%apply double &INPUT { TYPE &INPUT };
%apply double &OUTPUT { TYPE &OUTPUT };
%apply double &INOUT { TYPE &INOUT };
#endif
%enddef

/* Tables for arrays of another type of number. */
%define SWIG_TYPEMAP_NUM_ARR(NAME, TYPE)
%{
SWIG_DECLARE_TYPEMAP_ARR_FN(NAME, TYPE)
%}
%fragment("quaff_array_names");
%quaff_table(TYPE, TYPE, SWIG_TYPECHECK_DOUBLE_ARRAY,
             (items[quaff_at] = (TYPE)lua_tonumber(L, -1), Quaff_IsNumber(L, -1)), lua_pushnumber(L, (lua_Number)$1[quaff_at]))
%enddef
