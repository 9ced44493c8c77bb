/* SWIG's longer names for the functions on pointers, and a few that its manual leaves out. */
#define SWIG_Perl_ConvertPtr SWIG_ConvertPtr
#define SWIG_Perl_ConvertPtrAndOwn SWIG_ConvertPtrAndOwn
#define SWIG_Perl_NewPointerObj SWIG_NewPointerObj
#define SWIG_Perl_MakePtr SWIG_MakePtr
#define SWIG_Perl_ConvertPacked SWIG_ConvertPacked
#define SWIG_Perl_NewPackedObj SWIG_NewPackedObj
#define SWIG_Perl_MakePackedObj SWIG_MakePackedObj
#define SWIG_Perl_GetModule SWIG_GetModule
#define SWIG_MakePackedObj(target, value, size, type) sv_setsv(target, SWIG_NewPackedObj(value, size, type))
#define SWIG_SetError(message) SWIG_Error(SWIG_RuntimeError, message)

/* The conversion to a type from the one whose objects are blessed into a package. */
SWIGRUNTIME swig_cast_info *SWIG_TypeProxyCheck(const char *package, swig_type_info *to) {
  HV *stash = gv_stashpv(package, 0);
  return SWIG_TypeCheckStruct(stash ? Quaff_TypeOfPackage(stash) : SWIG_MangledTypeQuery(package), to);
}
