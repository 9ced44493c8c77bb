/* Parameters named int PROG_ARGC and char **PROG_ARGV take no argument, and get the program's own: $0, then ARGV. */
%include <argcargv.i>
%fragment("quaff_program_arguments", "header", fragment="quaff_argv") %{
SWIGINTERN VALUE Quaff_ProgramArguments(void) { return rb_ary_unshift(rb_ary_dup(rb_get_argv()), rb_gv_get("$0")); }
%}

%typemap(in, numinputs=0, fragment="quaff_program_arguments") int PROG_ARGC "$1 = ($1_ltype)RARRAY_LEN(Quaff_ProgramArguments());"
%typemap(in, numinputs=0, noblock=1, fragment="quaff_program_arguments", cleanup="Quaff_FreeArguments(words, count);")
    char **PROG_ARGV (char **words = 0, size_t count = 0) {
  if (Quaff_AsArguments(Quaff_ProgramArguments(), &words, &count) < 0) SWIG_exception(SWIG_TypeError, "ARGV must hold strings");
  $1 = ($1_ltype)(words + count);
}
