/* The macros of cstring.i and cwstring.i, for one character type. */
%define %quaff_string_arguments(PREFIX, CHAR, NAME, FRAGMENT, LENGTH_OF)

%define %##PREFIX##_input_binary(TEXT, SIZE)
%typemap(in) (TEXT, SIZE) = (CHAR *STRING, size_t LENGTH);
%enddef

/* An output of at most MAX characters. */
%define %##PREFIX##_bounded_output(TEXT, MAX)
%typemap(in, numinputs=0) TEXT (CHAR temp[MAX + 1] = {0}) "$1 = ($1_ltype)temp;"
%typemap(argout, noblock=1, fragment=FRAGMENT) TEXT {
  %append_output(SWIG_From##NAME##PtrAndSize((const CHAR *)$1, LENGTH_OF((const CHAR *)$1, MAX)));
}
%enddef

/* An output of exactly SIZE characters. */
%define %##PREFIX##_chunk_output(TEXT, SIZE)
%typemap(in, numinputs=0) TEXT (CHAR temp[SIZE] = {0}) "$1 = ($1_ltype)temp;"
%typemap(argout, noblock=1, fragment=FRAGMENT) TEXT { %append_output(SWIG_From##NAME##PtrAndSize((const CHAR *)$1, SIZE)); }
%enddef

/* A string that is changed in place, and that has at most MAX characters. */
%define %##PREFIX##_bounded_mutable(TEXT, MAX)
%typemap(in, noblock=1, fragment=FRAGMENT) TEXT (CHAR temp[MAX + 1] = {0}) {
  %check_argument(SWIG_As##NAME##Array($input, temp, MAX));
  $1 = ($1_ltype)temp;
}
%typemap(argout, noblock=1, fragment=FRAGMENT) TEXT {
  %append_output(SWIG_From##NAME##PtrAndSize((const CHAR *)$1, LENGTH_OF((const CHAR *)$1, MAX)));
}
%enddef

/* A string that is changed in place, and that may grow by GROWTH characters. */
%define %##PREFIX##_mutable(TEXT, GROWTH...)
%typemap(in, noblock=1, fragment=FRAGMENT, cleanup="QUAFF_DELETE_ARRAY(buf);") TEXT (CHAR *buf = 0, size_t size = 0) {
  %check_argument(SWIG_As##NAME##PtrAndSize($input, NULL, &size, NULL));
  buf = QUAFF_NEW_ARRAY(CHAR, size + 1 + (GROWTH + 0));
  %check_argument(buf ? SWIG_As##NAME##Array($input, buf, size) : SWIG_MemoryError);
  $1 = ($1_ltype)buf;
}
%typemap(argout, noblock=1, fragment=FRAGMENT) TEXT { %append_output(SWIG_From##NAME##Ptr((const CHAR *)$1)); }
%enddef

/* An output whose greatest size the caller gives. */
%define %##PREFIX##_output_maxsize(TEXT, SIZE)
%typemap(in, noblock=1, fragment=FRAGMENT, cleanup="QUAFF_DELETE_ARRAY(buf);") (TEXT, SIZE) (CHAR *buf = 0, size_t size = 0) {
  %quaff_new_buffer(CHAR)
  $2 = ($2_ltype)size;
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_SIZE, fragment=FRAGMENT) (TEXT, SIZE) "$1 = SWIG_IsOK(SWIG_AsVal_size_t($input, NULL));"
%typemap(argout, noblock=1, fragment=FRAGMENT) (TEXT, SIZE) { %append_output(SWIG_From##NAME##Ptr((const CHAR *)$1)); }
%enddef

/* The same, where the function also reports the size that it used. */
%define %##PREFIX##_output_withsize(TEXT, SIZE)
%typemap(in, noblock=1, fragment=FRAGMENT, cleanup="QUAFF_DELETE_ARRAY(buf);") (TEXT, SIZE) (CHAR *buf = 0, size_t size = 0, $*2_ltype used) {
  %quaff_new_buffer(CHAR)
  used = ($*2_ltype)size;
  $2 = &used;
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_SIZE, fragment=FRAGMENT) (TEXT, SIZE) "$1 = SWIG_IsOK(SWIG_AsVal_size_t($input, NULL));"
%typemap(argout, noblock=1, fragment=FRAGMENT) (TEXT, SIZE) {
  %append_output(SWIG_From##NAME##PtrAndSize((const CHAR *)$1, (size_t)*$2 < size$argnum ? (size_t)*$2 : size$argnum));
}
%enddef

/* An output that the function allocates, and that RELEASE frees. */
%define %##PREFIX##_output_allocate(TEXT, RELEASE)
%typemap(in, numinputs=0) TEXT ($*1_ltype temp = 0) "$1 = &temp;"
%typemap(argout, noblock=1, fragment=FRAGMENT) TEXT {
  if (*$1) {
    %append_output(SWIG_From##NAME##Ptr((const CHAR *)*$1));
    RELEASE;
  }
}
%enddef

%define %##PREFIX##_output_allocate_size(TEXT, SIZE, RELEASE)
%typemap(in, numinputs=0) (TEXT, SIZE) ($*1_ltype temp = 0, $*2_ltype tempn = 0) "$1 = &temp; $2 = &tempn;"
%typemap(argout, noblock=1, fragment=FRAGMENT) (TEXT, SIZE) {
  if (*$1) {
    %append_output(SWIG_From##NAME##PtrAndSize((const CHAR *)*$1, (size_t)*$2));
    RELEASE;
  }
}
%enddef

%enddef

%define %quaff_new_buffer(CHAR)
  %check_argument(SWIG_AsVal_size_t($input, &size));
  %check_argument(size <= INT_MAX ? SWIG_OK : SWIG_OverflowError);
  buf = QUAFF_NEW_ARRAY(CHAR, size + 1);
  %check_argument(buf ? SWIG_OK : SWIG_MemoryError);
  $1 = ($1_ltype)buf;
%enddef
