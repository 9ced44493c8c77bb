/* Leaves an exception by a SWIG_* code, and does not return from the caller. */
#define SWIG_CSharpException SWIG_CSharpSetPendingException
