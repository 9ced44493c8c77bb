/* SWIG keeps a ring of modules. Here all share one table of types, so a module only says that the table exists. */
typedef struct swig_module_info {
  int unused;
} swig_module_info;
static swig_module_info swig_module QUAFF_UNUSED;

#define SWIG_GetModule(...) (*Quaff_SharedSlot() ? &swig_module : (swig_module_info *)NULL)

SWIGRUNTIME swig_type_info *SWIG_TypeQueryModule(swig_module_info *first QUAFF_UNUSED, swig_module_info *end QUAFF_UNUSED, const char *name) {
  return SWIG_TypeQuery(name);
}
#define SWIG_MangledTypeQueryModule SWIG_TypeQueryModule
#define SWIG_TypeNewClientData SWIG_TypeClientData
