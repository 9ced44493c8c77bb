/* Another extension, which passes the objects of a wrapped class both ways. */
#include "swigperlrun.h"

XS_INTERNAL(same_cell) {
  dXSARGS;
  swig_type_info *type = SWIG_TypeQuery("Cell *");
  void *cell = NULL;
  if (items != 1 || !SWIG_IsOK(SWIG_ConvertPtr(ST(0), &cell, type, 0))) croak("no cell");
  ST(0) = SWIG_NewPointerObj(cell, type, SWIG_SHADOW);
  XSRETURN(1);
}

XS(boot_host) {
  dXSARGS;
  PERL_UNUSED_VAR(items);
  newXS("host::same_cell", same_cell, __FILE__);
  XSRETURN_YES;
}
