// A program that embeds Tcl, and passes pointers to and from a module.
#include "bases.h"
#include "swigtclrun.h"

extern "C" int Bases_Init(Tcl_Interp *);

static void use(Tcl_Interp *interp) {
  swig_type_info *type = SWIG_TypeQuery(interp, "Counter *");
  Counter own;
  void *made = nullptr;
  Tcl_SetVar2Ex(interp, "own", NULL, SWIG_NewInstanceObj(&own, type, 0), 0);
  if (Tcl_Eval(interp, "$own add 4; Counter made; list made") == TCL_OK && SWIG_IsOK(SWIG_ConvertPtr(Tcl_GetObjResult(interp), &made, type, 0))) {
    printf("%d %d\n", own.count, static_cast<Counter *>(made)->count);
  }
}

int main() {
  Tcl_Interp *interps[] = {Tcl_CreateInterp(), Tcl_CreateInterp()};
  for (Tcl_Interp *interp : interps) Bases_Init(interp);
  for (Tcl_Interp *interp : interps) use(interp), Tcl_DeleteInterp(interp);
  Tcl_Finalize();
}
