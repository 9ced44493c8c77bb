/* SWIG_exception(code, message) raises an error of the target language and leaves the wrapper. It is a block,
   so it needs no semicolon. */
%runtime %{
#define SWIG_exception(code, ...) { SWIG_exception_fail(code, __VA_ARGS__); }
%}
%include <catch_macros.swg>
