/* (int ARGC, char **ARGV) as an array of strings. */

/* The array crosses with a null after its strings, which gives the count. */
%pragma(csharp) imclasscode = %{
public static string[] swigTerminated(string[] strings) {
  if (strings == null || global::System.Array.IndexOf(strings, null) >= 0) throw new global::System.ArgumentNullException("strings");
  global::System.Array.Resize(ref strings, strings.Length + 1);
  return strings;
}
%}

%typemap(ctype) (int ARGC, char **ARGV) "char **"
%typemap(imtype) (int ARGC, char **ARGV) "string[]"
%typemap(cstype) (int ARGC, char **ARGV) "string[]"
%typemap(csin) (int ARGC, char **ARGV) "$imclassname.swigTerminated($csinput)"
/* The function gets a copy, since it may reorder the pointers that the marshaller is to free. */
%typemap(in, cleanup="Quaff_FreeOwn(copy);") (int ARGC, char **ARGV) (char **copy = 0, size_t count = 0) %{
  while ($input[count]) ++count;
  if (!(copy = (char **)Quaff_AllocateOwn((count + 1) * sizeof *copy))) QUAFF_OUT_OF_MEMORY;
  $1 = ($1_ltype)count;
  $2 = ($2_ltype)memcpy(copy, $input, (count + 1) * sizeof *copy);
%}
