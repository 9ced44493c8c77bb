/* SWIG_exception(code, message) raises an error of the target language and leaves the wrapper. */
%runtime %{
#define SWIG_exception SWIG_exception_fail
%}
%include <catch_macros.swg>
