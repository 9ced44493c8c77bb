/* The type hints of -typehints. Any other type is typing.Any. */
#define %quaff_whole_hint(TYPE) %typemap(pytyping) TYPE, const TYPE & "int"
%foreach(%quaff_whole_hint, signed char, unsigned char, short, unsigned short, int, unsigned int, long, unsigned long,
         long long, unsigned long long, size_t, ptrdiff_t, enum SWIGTYPE)
%typemap(pytyping) bool, const bool & "bool"
%typemap(pytyping) float, const float &, double, const double & "float"
%typemap(pytyping) char, const char &, wchar_t, const wchar_t & "str"
%typemap(pytyping) char *, char *&, wchar_t * "typing.Optional[str]"
%typemap(pytyping) void "None"
#ifdef __cplusplus
%typemap(pytyping) std::size_t, const std::size_t &, std::ptrdiff_t, const std::ptrdiff_t & "int"
%typemap(pytyping) std::string, const std::string &, std::wstring, const std::wstring &, std::string_view "str"
%typemap(pytyping) std::complex<double>, const std::complex<double> &, std::complex<float>, const std::complex<float> & "complex"
#endif
