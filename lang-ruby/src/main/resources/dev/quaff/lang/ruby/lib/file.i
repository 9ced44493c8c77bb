/* A Ruby IO for a FILE * parameter. */
%{
QUAFF_QUIET_HEADER
#include <ruby/io.h>
QUAFF_END_QUIET_HEADER
%}
%typemap(in) FILE * {
  rb_io_t *stream;
  %check_argument(NIL_P($input) || RB_TYPE_P($input, T_FILE) ? SWIG_OK : SWIG_TypeError);
  $1 = NULL;
  if (!NIL_P($input)) {
    GetOpenFile(rb_io_flush($input), stream);
    $1 = rb_io_stdio_file(stream);
  }
}
%typemap(argout) FILE * "if ($1) fflush($1);"
%typecheck(SWIG_TYPECHECK_POINTER) FILE * "$1 = NIL_P($input) || RB_TYPE_P($input, T_FILE);"
