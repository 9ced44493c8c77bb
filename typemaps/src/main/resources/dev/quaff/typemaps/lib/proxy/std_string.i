/* std::string as the language's own string. */
%include <proxy/std_strings.swg>
%fragment("<string>");

namespace std {
%proxy_string_class(string, char, STRING, "quaff_strings", "null string")
/* An argument is the usual case, and goes straight into its string. */
#ifdef QUAFF_ASSIGNS_STRINGS
%define %proxy_assign_string(TARGET)
  if (!$input) SWIG_exception_fail(QUAFF_CODE_null_argument, "null string");
  QUAFF_ASSIGN_STRING(*&TARGET, $input);
%enddef
%typemap(in, noblock=1, fragment="quaff_strings") string { %proxy_assign_string($1) }
%typemap(in, noblock=1, fragment="quaff_strings") const string & ($*1_ltype temp) {
  %proxy_assign_string(temp)
  $1 = &temp;
}
#endif
%proxy_string(string, const string &)
%typemap(throws) string, const string & "SWIG_exception_fail(SWIG_RuntimeError, $1.c_str());"
}
