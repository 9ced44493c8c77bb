/* (int ARGC, char **ARGV) as an array of strings. */
%include <java/string_arrays.swg>

%proxy_value("jobjectArray", "String[]", (int ARGC, char **ARGV))
%typemap(in, fragment="quaff_string_arrays") (int ARGC, char **ARGV) %{
  if (!$input) QUAFF_NULL_REFERENCE("$2_name");
  $1 = ($1_ltype)QUAFF_JNI->GetArrayLength(jenv, $input);
  if (!($2 = ($2_ltype)Quaff_CopyStrings(jenv, $input))) SWIG_fail;
%}
%typemap(freearg) (int ARGC, char **ARGV) "Quaff_FreeStrings((char **)$2);"
