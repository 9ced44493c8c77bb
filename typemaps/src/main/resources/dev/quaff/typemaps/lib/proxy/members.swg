/* A pointer to a member is larger than a handle, so it crosses as text. */
%define %proxy_read_member(TARGET, READ)
  if ($input) {
    quaff::Text<char> digits;
    if (!(digits.chars = READ($input, &digits.size))) QUAFF_OUT_OF_MEMORY;
    if (!Quaff_UnpackBytes(digits.chars, &TARGET, sizeof TARGET)) SWIG_exception_fail(SWIG_ValueError, "this is no $1_type");
  }
%enddef

%proxy_member(SWIGTYPE (CLASS::*))
%typemap(in, noblock=1) SWIGTYPE (CLASS::*) { %proxy_read_member($1, QUAFF_COPY_STRING) }
%typemap(directorout, noblock=1) SWIGTYPE (CLASS::*) { %proxy_read_member($result, QUAFF_TAKE_STRING) }
%typemap(out) SWIGTYPE (CLASS::*) %{
  if ($1) {
    char digits[2 * sizeof $1 + 1];
    $result = QUAFF_NEW_STRING(Quaff_PackBytes(digits, &$1, sizeof $1), sizeof digits - 1);
  }
%}
%typemap(directorin) SWIGTYPE (CLASS::*) %{
  char digits$argnum[2 * sizeof $1 + 1];
  if ($1) $input = QUAFF_LEND_STRING(Quaff_PackBytes(digits$argnum, &$1, sizeof $1), 2 * sizeof $1);
%}
