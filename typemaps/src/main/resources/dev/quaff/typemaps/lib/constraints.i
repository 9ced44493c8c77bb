/* Checks on arguments, by their names or by %apply Number POSITIVE { double x }. */
%include <exception.i>

%define %quaff_constraint(NAME, CONDITION, MESSAGE)
%typemap(check) signed char NAME, short NAME, int NAME, long NAME, long long NAME, unsigned char NAME, unsigned short NAME,
    unsigned int NAME, unsigned long NAME, unsigned long long NAME, float NAME, double NAME, Number NAME {
  if (!(CONDITION)) SWIG_exception(SWIG_ValueError, MESSAGE);
}
%enddef

%quaff_constraint(POSITIVE, $1 > 0, "Expected a positive value.")
%quaff_constraint(NEGATIVE, $1 < 0, "Expected a negative value.")
%quaff_constraint(NONZERO, $1 != 0, "Expected a nonzero value.")
%quaff_constraint(NONNEGATIVE, $1 >= 0, "Expected a non-negative value.")
%quaff_constraint(NONPOSITIVE, $1 <= 0, "Expected a non-positive value.")

%typemap(check) void *NONNULL, Pointer NONNULL {
  if (!$1) SWIG_exception(SWIG_ValueError, "Received a NULL pointer.");
}

%define %quaff_alignment(BYTES)
%typemap(check) void *ALIGN##BYTES, Pointer ALIGN##BYTES {
  if ((size_t)$1 % BYTES) SWIG_exception(SWIG_ValueError, "Pointer must be BYTES-byte aligned.");
}
%enddef
%foreach(%quaff_alignment, 2, 4, 8)
