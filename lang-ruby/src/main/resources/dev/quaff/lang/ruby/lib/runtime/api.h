/* Ruby's own interface, whose headers are not clean under -Wextra. */
#if defined(__GNUC__)
#define QUAFF_QUIET_HEADER _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wunused-parameter\"")
#define QUAFF_END_QUIET_HEADER _Pragma("GCC diagnostic pop")
#else
#define QUAFF_QUIET_HEADER
#define QUAFF_END_QUIET_HEADER
#endif

QUAFF_QUIET_HEADER
#include <ruby.h>
QUAFF_END_QUIET_HEADER

typedef VALUE QuaffHandle;

#define VALUEFUNC(function) ((VALUE(*)(ANYARGS))(void (*)(void))(function))
#define VOIDFUNC(function) ((void (*)(ANYARGS))(void (*)(void))(function))
#define PROTECTFUNC(function) ((VALUE(*)(VALUE))(function))
#define SWIG_INIT_STACK
#define SWIG_RELEASE_STACK
