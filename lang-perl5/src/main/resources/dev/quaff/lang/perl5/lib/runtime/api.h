/* Perl's headers, without those of their macros that are also ordinary names in C and C++ libraries. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE 1
#endif
#if defined(__cplusplus) && __cplusplus > 201703L && defined(__GNUC__)
#pragma GCC diagnostic push
#ifdef __clang__
#pragma GCC diagnostic ignored "-Wdeprecated-volatile"
#else
#pragma GCC diagnostic ignored "-Wvolatile"
#endif
#endif
#ifdef __cplusplus
extern "C" {
#endif
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"
#ifdef __cplusplus
}
#endif
#if defined(__cplusplus) && __cplusplus > 201703L && defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

#undef deb
#undef do_close
#undef do_exec
#undef do_join
#undef do_open
#undef form
#undef get_context
#undef seed
#undef set_context
#undef Fflush
#undef Fstat
#undef Mkdir
#undef Move
#undef Pause
#undef Stat
#undef Strerror

typedef SV *QuaffHandle;

/* What typemaps written for older Perls still spell. */
#define SWIG_MAYBE_PERL_OBJECT
#define SWIG_PERL_OBJECT_CALL
#define SWIG_PERL_OBJECT_DECL
#define SWIG_PERL_DECL_ARGS_1(a) (a)
#define SWIG_PERL_CALL_ARGS_1(a) (a)
#define SWIG_PERL_DECL_ARGS_2(a, b) (a, b)
#define SWIG_PERL_CALL_ARGS_2(a, b) (a, b)

#define SWIG_OWNER SWIG_POINTER_OWN
#define SWIG_SHADOW QUAFF_PROXY

#ifdef __cplusplus
#define QUAFF_CALLBACK_SCOPE quaff::CallbackScope quaff_scope
#define QUAFF_DIRECTOR_ENDING Quaff_AnnounceEnd
#endif
