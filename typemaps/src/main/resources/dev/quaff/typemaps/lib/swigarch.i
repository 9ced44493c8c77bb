/* Passes SWIGWORDSIZE32 or SWIGWORDSIZE64 on to the wrapper, where C code can test it. __WORDSIZE and __x86_64__ imply one of them. */
#if QUAFF_SWIG_RELEASE < 0x040200 && !defined(SWIGWORDSIZE32) && !defined(SWIGWORDSIZE64)
#if defined(__WORDSIZE) && __WORDSIZE == 32
#define SWIGWORDSIZE32
#elif (defined(__WORDSIZE) && __WORDSIZE == 64) || defined(__x86_64__)
#define SWIGWORDSIZE64
#endif
#endif

#ifdef SWIGWORDSIZE32
%{
#ifndef SWIGWORDSIZE32
#define SWIGWORDSIZE32
#endif
%}
#endif

#ifdef SWIGWORDSIZE64
%{
#ifndef SWIGWORDSIZE64
#define SWIGWORDSIZE64
#endif
%}
#endif
