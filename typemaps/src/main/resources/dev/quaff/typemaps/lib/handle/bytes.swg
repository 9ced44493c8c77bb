/* For -auto: a string will do for a pointer to constant bytes. */
%define %quaff_bytes(DESCRIPTOR, PATTERN...)
%typemap(in, noblock=1, fragment="quaff_strings") PATTERN (void *argp = 0, const char *bytes = 0, size_t length = 0) {
  if (SWIG_ConvertPtr($input, &argp, DESCRIPTOR, 0) < 0) {
    %check_argument(Quaff_ReadBytes($input, &bytes, &length));
    argp = (void *)bytes;
  }
  $1 = ($1_ltype)argp;
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_VOIDPTR) PATTERN {
  const char *bytes;
  size_t length;
  $1 = SWIG_IsOK(SWIG_ConvertPtr($input, NULL, DESCRIPTOR, 0)) || Quaff_ReadBytes($input, &bytes, &length) == SWIG_OK;
}
%enddef
%quaff_bytes($descriptor, const unsigned char *BYTES)
%quaff_bytes(NULL, const void *BYTES)
#define QUAFF_BYTES_CONST_UNSIGNED_CHAR
#define QUAFF_BYTES_CONST_VOID
