/* SWIG_exception(code, message) raises a Ruby exception. It can be used in any function, and not only in a wrapper. */
%include <catch_macros.swg>
