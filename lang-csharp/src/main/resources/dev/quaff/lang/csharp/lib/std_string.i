/* std::string as string. */
%include <proxy/std_string.i>
%typemap(ctype) std::string, const std::string & "const char *"
