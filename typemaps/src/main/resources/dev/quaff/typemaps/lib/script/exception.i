/* SWIG_exception(code, message) raises an error of the target language and leaves the wrapper. */
%runtime %{
#ifndef SWIG_exception
#define SWIG_exception(code, message) SWIG_exception_fail(code, message)
#endif
%}
%include <catch_macros.swg>
