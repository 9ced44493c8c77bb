/* C strings as the values of variables, and as exceptions. */

%typemap(memberin) char [ANY] {
  size_t size = $input ? strlen((const char *)$input) : 0;
  if (size > (size_t)$1_dim0) SWIG_exception_fail(SWIG_ValueError, "the text is too long for $1_type");
  memset($1, 0, $1_dim0);
  if (size) memcpy($1, $input, size);
}

%typemap(globalin) char [] {
  const char *text = $input ? (const char *)$input : "";
  if (strlen(text) >= QUAFF_ROOM_IN($1)) SWIG_exception_fail(SWIG_ValueError, "the text is too long for $1_name");
  strcpy((char *)$1, text);
}

%typemap(throws) char * "SWIG_exception_fail(SWIG_RuntimeError, $1);"
