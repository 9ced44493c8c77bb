/* Code outside a wrapper, which reaches a module's objects through the external runtime. */
#include "swigrubyrun.h"

static VALUE peek(VALUE self, VALUE address) {
  void *pointer = NULL;
  (void)self;
  if (!SWIG_IsOK(SWIG_ConvertPtr(address, &pointer, SWIG_TypeQuery("int *"), 0))) SWIG_exception(SWIG_TypeError, "no int");
  return INT2NUM(*(int *)pointer);
}

void Init_host(void) {
  SWIG_InitRuntime();
  rb_define_global_function("peek", peek, 1);
}
