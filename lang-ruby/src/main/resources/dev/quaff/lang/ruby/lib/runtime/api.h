/* Ruby's own interface. */
#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif
#include <ruby.h>
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

typedef VALUE QuaffHandle;

#define VALUEFUNC(function) ((VALUE(*)(ANYARGS))(void (*)(void))(function))
#define VOIDFUNC(function) ((void (*)(ANYARGS))(void (*)(void))(function))
#define PROTECTFUNC(function) ((VALUE(*)(VALUE))(function))
#define SWIG_INIT_STACK
#define SWIG_RELEASE_STACK
