/* %apply (int ARGC, char **ARGV) { (int argc, char **argv) }: the two arguments are one table of strings. */
%fragment("quaff_argv", "runtime", fragment="quaff_strings,quaff_tables") %{
SWIGINTERN void Quaff_FreeArguments(char **words, int count) {
  while (words && count > 0) QUAFF_DELETE_ARRAY(words[--count]);
  QUAFF_DELETE_ARRAY(words);
}

SWIGINTERN int Quaff_CopyArgument(lua_State *L, char **word) {
  return !lua_isstring(L, -1) ? SWIG_TypeError : (*word = Quaff_CopyString(lua_tostring(L, -1))) ? SWIG_OK : SWIG_MemoryError;
}
%}

/* The array has room for a second list, since the function may reorder or drop what it is given. */
%typemap(in, noblock=1, fragment="quaff_argv", cleanup="Quaff_FreeArguments(words, count);")
    (int ARGC, char **ARGV) (char **words = 0, int count = 0) {
  QUAFF_EXPECT_TABLE($title, $input, -1);
  count = SWIG_itable_size(L, $input);
  words = QUAFF_NEW_ARRAY(char *, 2 * (size_t)count + 1);
  %check_argument(words ? SWIG_OK : SWIG_MemoryError);
  QUAFF_READ_TABLE($title, $input, count, "char *", Quaff_CopyArgument(L, &words[quaff_at]));
  $1 = ($1_ltype)count;
  $2 = ($2_ltype)memcpy(words + count, words, (size_t)count * sizeof *words);
}
%typecheck(SWIG_TYPECHECK_STRING_ARRAY) (int ARGC, char **ARGV) "$1 = lua_istable(L, $input);"
