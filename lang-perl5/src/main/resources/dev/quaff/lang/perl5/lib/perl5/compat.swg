/* SWIG's undocumented names for Perl. A wrapper has them only if the user's code names one. */
%include <function_objects.swg>
%fragment("quaff_perl_names", "runtime", fragment="quaff_module_names,quaff_descriptor_names",
          provides="SWIG_Perl_ConvertPtr, SWIG_Perl_ConvertPtrAndOwn, SWIG_Perl_NewPointerObj, SWIG_Perl_MakePtr,"
                   "SWIG_Perl_ConvertPacked, SWIG_Perl_NewPackedObj, SWIG_Perl_MakePackedObj, SWIG_Perl_GetModule,"
                   "SWIG_MakePackedObj, SWIG_SetError, SWIG_TypeProxyCheck")
  %contents "compat/names.h"

#define VOID_Object &PL_sv_undef

/* A pointer that a typemap makes with these flags is an object of its proxy class. */
#undef %newpointer_flags
#undef %newinstance_flags
#define %newpointer_flags SWIG_SHADOW
#define %newinstance_flags SWIG_SHADOW

/* The name in a row starts with SWIG_prefix. */
%fragment("quaff_listed_constants", "runtime", fragment="quaff_constant_rows") %{
#define SWIG_INT QUAFF_LISTED_INTEGER
#define SWIG_FLOAT QUAFF_LISTED_FRACTION
#define SWIG_STRING QUAFF_LISTED_TEXT
#define QUAFF_SET_LISTED(row) Quaff_SetConstant(strrchr((row).name, ':') ? strrchr((row).name, ':') + 1 : (row).name, Quaff_ListedValue(&(row)))
%}
