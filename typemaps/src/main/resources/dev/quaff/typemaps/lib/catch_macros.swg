/* Catch clauses for %exception code. */

/* A file is read only once. So if %import read exception.i first, this is what defines the macro for the importing module. */
#ifdef SWIGIMPORTED
%fragment("SWIG_exception", "runtime", provides="SWIG_exception") %{
#ifndef SWIG_exception
#define SWIG_exception(code, ...) SWIG_exception_fail(code, __VA_ARGS__)
#endif
%}
#endif

#ifdef __cplusplus
%fragment("<stdexcept>");
#define %quaff_catch(TYPE, CODE) catch (const std::TYPE &error) { SWIG_exception_fail(CODE, error.what()); }

%define SWIG_CATCH_STDEXCEPT
%quaff_catch(invalid_argument, SWIG_ValueError)
%quaff_catch(domain_error, SWIG_ValueError)
%quaff_catch(overflow_error, SWIG_OverflowError)
%quaff_catch(out_of_range, SWIG_IndexError)
%quaff_catch(length_error, SWIG_IndexError)
%quaff_catch(runtime_error, SWIG_RuntimeError)
%quaff_catch(bad_cast, SWIG_TypeError)
%quaff_catch(exception, SWIG_SystemError)
%enddef

%define SWIG_CATCH_UNKNOWN
%quaff_catch(exception, SWIG_SystemError)
catch (...) { SWIG_exception_fail(SWIG_UnknownError, "unknown exception"); }
%enddef
#endif
