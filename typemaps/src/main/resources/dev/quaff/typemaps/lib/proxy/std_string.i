/* std::string as the language's own string. */
%include <proxy/std_strings.swg>
%fragment("<string>");

namespace std {
%proxy_string_class(string, char, STRING, "quaff_strings", "null string")
%proxy_string(string, const string &)
%typemap(throws) string, const string & "SWIG_exception_fail(SWIG_RuntimeError, $1.c_str());"
}
