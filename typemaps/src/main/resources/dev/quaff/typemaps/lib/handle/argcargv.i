/* %apply (int ARGC, char **ARGV) { (int argc, char **argv) }: the two arguments are one list of strings. */
%fragment("quaff_argv", "header", fragment="quaff_strings") %{
SWIGINTERN void Quaff_FreeArguments(char **words, size_t count) {
  while (words && count > 0) QUAFF_DELETE_ARRAY(words[--count]);
  QUAFF_DELETE_ARRAY(words);
}

/* The array has room for a second list, since the function may reorder or drop what it is given. */
SWIGINTERN int Quaff_AsArguments(QuaffHandle object, char ***words, size_t *count) {
  QuaffHandle list;
  size_t size = 0, length;
  const char *text;
  *words = Quaff_ReadList(object, &list, &size) < 0 ? NULL : QUAFF_NEW_ARRAY(char *, 2 * size + 1);
  for (*count = 0; *words && *count < size && Quaff_ReadText(Quaff_ListItem(list, *count), &text, &length) >= 0; ++*count) {
    (*words)[*count] = (*words)[size + *count] = Quaff_CopyChars(text, length + 1);
  }
  return *words && *count == size ? SWIG_OK : SWIG_TypeError;
}
%}

%typemap(in, noblock=1, fragment="quaff_argv", cleanup="Quaff_FreeArguments(words, count);")
    (int ARGC, char **ARGV) (char **words = 0, size_t count = 0) {
  QUAFF_CHECK(Quaff_AsArguments($input, &words, &count), "$symname", $argnum, "int ARGC, char **ARGV");
  $1 = ($1_ltype)count;
  $2 = ($2_ltype)(words + count);
}
%typecheck(SWIG_TYPECHECK_STRING_ARRAY) (int ARGC, char **ARGV) {
  QuaffHandle list;
  size_t size;
  $1 = SWIG_CheckState(Quaff_ReadList($input, &list, &size));
}
