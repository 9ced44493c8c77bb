/* (int ARGC, char **ARGV) as []string. The strings cross as one, with a NUL after each. */
%typemap(gotype) (int ARGC, char **ARGV) "[]string"
%typemap(imtype) (int ARGC, char **ARGV) "string"
%typemap(goin) (int ARGC, char **ARGV) %{
  for _, each := range $input {
    $result += each + "\x00"
  }
%}
%typemap(in, cleanup="free(text);\nfree((void *)$2);") (int ARGC, char **ARGV) (char *text = 0) {
  intgo at;
  $1 = 0;
  if (!($2 = ($2_ltype)calloc((size_t)$input.n + 1, sizeof(char *)))) QUAFF_OUT_OF_MEMORY;
  text = Swig_AllocateString($input.p, (size_t)$input.n).p;
  for (at = 0; text && at < $input.n; at += (intgo)strlen(text + at) + 1) ((char **)$2)[$1++] = text + at;
}
