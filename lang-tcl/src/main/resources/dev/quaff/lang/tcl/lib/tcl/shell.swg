/* The entry points of a shell that has the module built in. */
%define %quaff_shell(MAIN, START_TOOLKIT, USUAL_SCRIPT)
%wrapper %{
int Tcl_AppInit(Tcl_Interp *interp) {
#ifdef SWIG_RcFileName
  const char *script = SWIG_RcFileName;
#else
  const char *script = USUAL_SCRIPT;
#endif
  if (Tcl_Init(interp) != TCL_OK || SWIG_init(interp) != TCL_OK) return TCL_ERROR;
  Tcl_StaticPackage(interp, SWIG_name, SWIG_init, NULL);
  Tcl_SetVar2(interp, "tcl_rcFileName", NULL, script, TCL_GLOBAL_ONLY);
  return START_TOOLKIT;
}

int main(int argc, char **argv) {
  MAIN(argc, argv, Tcl_AppInit);
  return 0;
}
%}
%enddef
