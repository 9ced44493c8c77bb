/* SWIG_exception(code, message) panics with the message. It can be used in any function that Go has called, and not
   only in a wrapper. */
%runtime %{
#define SWIG_exception(code, ...) { _swig_gopanic(__VA_ARGS__); }
%}
%wrapper %{
#undef SWIG_exception
#define SWIG_exception(code, ...) { SWIG_exception_fail(code, __VA_ARGS__); }
%}
%include <catch_macros.swg>
