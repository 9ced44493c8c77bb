/* The standard exceptions in throw(...) and %catches, as the target language's own errors. Define
   SWIG_STD_EXCEPTIONS_AS_CLASSES first to have them as wrapped classes instead. */
%{
#include <stdexcept>
#include <typeinfo>
%}

%include <old_container_macros.swg>

/* Interfaces for these languages count on the containers to bring SWIG_exception. */
#if defined(SWIGPYTHON) || defined(SWIGRUBY) || defined(SWIGLUA)
%include <exception.i>
#endif

/* A language whose errors are finer than the codes here chooses by the exception's name. */
#ifndef %quaff_standard_code
#define %quaff_standard_code(NAME, CODE) CODE
#endif

/* These languages can raise a wrapped object. In them, a class can also derive from any standard exception without a warning. */
#if defined(SWIGPYTHON) || defined(SWIGRUBY) || defined(SWIGPERL) || defined(SWIGTCL)
#define %quaff_raises_objects
#endif

%define %quaff_standard_error(NAME, CODE)
#if !defined(SWIG_STD_EXCEPTIONS_AS_CLASSES) || !(defined(%quaff_raises_objects) || defined(SWIGLUA))
%typemap(throws) std::NAME, std::NAME & { SWIG_exception_fail(%quaff_standard_code(NAME, CODE), $1.what()); }
#endif
%enddef

%define %quaff_standard_exception(NAME, BASE, CODE, PARAMETER)
%quaff_standard_error(NAME, CODE)
#if defined(SWIG_STD_EXCEPTIONS_AS_CLASSES)
namespace std { struct NAME : BASE { NAME(PARAMETER); }; }
#elif defined(%quaff_raises_objects)
%ignore std::NAME;
namespace std { struct NAME : BASE {}; }
#endif
%enddef

#ifdef SWIG_STD_EXCEPTIONS_AS_CLASSES
%include <std_string.i>
%exceptionclass std::exception;
namespace std {
struct exception {
  virtual ~exception();
  virtual const char *what() const;
};
}
#else
%ignore std::exception;
namespace std { struct exception {}; }
#endif

%quaff_standard_error(exception, SWIG_SystemError)
%quaff_standard_exception(bad_cast, exception, SWIG_TypeError, )
%quaff_standard_exception(bad_exception, exception, SWIG_SystemError, )
%quaff_standard_exception(logic_error, exception, SWIG_RuntimeError, const string &msg)
%quaff_standard_exception(domain_error, logic_error, SWIG_ValueError, const string &msg)
%quaff_standard_exception(invalid_argument, logic_error, SWIG_ValueError, const string &msg)
%quaff_standard_exception(length_error, logic_error, SWIG_IndexError, const string &msg)
%quaff_standard_exception(out_of_range, logic_error, SWIG_IndexError, const string &msg)
%quaff_standard_exception(runtime_error, exception, SWIG_RuntimeError, const string &msg)
%quaff_standard_exception(range_error, runtime_error, SWIG_OverflowError, const string &msg)
%quaff_standard_exception(overflow_error, runtime_error, SWIG_OverflowError, const string &msg)
%quaff_standard_exception(underflow_error, runtime_error, SWIG_OverflowError, const string &msg)
