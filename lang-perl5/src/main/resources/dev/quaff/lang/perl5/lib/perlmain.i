/* Gives the wrapper a main function: a Perl interpreter that has the module built in, and can still load others.

     quaff -perl -static -lperlmain.i x.i
     cc x_wrap.c $(perl -MExtUtils::Embed -e ccopts -e ldopts) -o xperl */
%wrapper %{
EXTERN_C void boot_DynaLoader(pTHX_ CV *cv);
EXTERN_C SWIGEXPORT void SWIG_init(pTHX_ CV *cv);

/* The .pm calls one of the last two, according to -static. */
static void quaff_link_modules(pTHX) {
  newXS("DynaLoader::boot_DynaLoader", boot_DynaLoader, __FILE__);
  newXS(SWIG_name "::bootstrap", SWIG_init, __FILE__);
  newXS(QUAFF_STATIC_BOOT, SWIG_init, __FILE__);
}

int main(int argc, char **argv, char **environment) {
  PerlInterpreter *interpreter;
  int status;
  PERL_SYS_INIT3(&argc, &argv, &environment);
  if ((interpreter = perl_alloc()) == NULL) return 1;
  perl_construct(interpreter);
  PL_exit_flags |= PERL_EXIT_DESTRUCT_END;
  PL_perl_destruct_level = 0;
  if (perl_parse(interpreter, quaff_link_modules, argc, argv, NULL) == 0) perl_run(interpreter);
  status = perl_destruct(interpreter);
  perl_free(interpreter);
  PERL_SYS_TERM();
  return status;
}
%}
