/* %apply (int ARGC, char **ARGV) { (int argc, char **argv) }: the two arguments are one list of str. */
%fragment("quaff_argv", "header", fragment="quaff_strings") %{
SWIGINTERN void Quaff_FreeArguments(char **words, Py_ssize_t count) {
  while (words && count > 0) QUAFF_DELETE_ARRAY(words[--count]);
  QUAFF_DELETE_ARRAY(words);
}

/* The array has room for a second list, since the function may reorder or drop what it is given. */
SWIGINTERN int Quaff_AsArguments(PyObject *object, char ***words, Py_ssize_t *count) {
  Py_ssize_t size = PyList_Check(object) || PyTuple_Check(object) ? PySequence_Fast_GET_SIZE(object) : -1, length;
  const char *text;
  *words = size < 0 ? NULL : QUAFF_NEW_ARRAY(char *, 2 * (size_t)size + 1);
  for (*count = 0; *words && *count < size && Quaff_AsText(PySequence_Fast_GET_ITEM(object, *count), &text, &length) >= 0; ++*count) {
    (*words)[*count] = (*words)[size + *count] = Quaff_CopyChars(text, (size_t)length + 1);
  }
  return *words && *count == size ? SWIG_OK : SWIG_TypeError;
}
%}

%typemap(in, noblock=1, fragment="quaff_argv", cleanup="Quaff_FreeArguments(words, count);")
    (int ARGC, char **ARGV) (char **words = 0, Py_ssize_t count = 0) {
  QUAFF_CHECK(Quaff_AsArguments($input, &words, &count), "$symname", $argnum, "int ARGC, char **ARGV");
  $1 = ($1_ltype)count;
  $2 = ($2_ltype)(words + count);
}
%typecheck(SWIG_TYPECHECK_STRING_ARRAY) (int ARGC, char **ARGV) "$1 = PyList_Check($input) || PyTuple_Check($input);"
