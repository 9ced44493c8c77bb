/* Typemaps for C strings and character arrays. NAME is the part of the conversions' names that
   tells narrow text from wide. */

#define %quaff_free_text "if (alloc == SWIG_NEWOBJ) QUAFF_DELETE_ARRAY(buf);"

/* A string and its length, or its size with the NUL. TEXT and COUNT are their places in the pattern. */
%define %quaff_counted_pattern(CHAR, NAME, FRAGMENT, PRECEDENCE, EXTRA, TEXT, COUNT, PATTERN)
%typemap(in, noblock=1, fragment=FRAGMENT, cleanup=%quaff_free_text) PATTERN (CHAR *buf = 0, size_t size = 0, int alloc = 0) {
  %check_argument(SWIG_As##NAME##PtrAndSize($input, &buf, &size, &alloc));
  TEXT = (TEXT##_ltype)buf;
  COUNT = (COUNT##_ltype)(size ? size - 1 + EXTRA : 0);
}
%typemap(typecheck, precedence=PRECEDENCE, fragment=FRAGMENT) PATTERN
  %{$1 = SWIG_CheckState(SWIG_As##NAME##PtrAndSize($input, NULL, NULL, NULL));%}
#ifdef __cplusplus
%typemap(directorin, fragment=FRAGMENT, noblock=1) PATTERN {
  %set_overrider_input(SWIG_From##NAME##PtrAndSize((const CHAR *)TEXT, (size_t)COUNT - (COUNT ? EXTRA : 0)));
}
#endif
%enddef

/* The same typemaps serve a const string, and a count that is an int. */
%define %quaff_counted_string(CHAR, NAME, FRAGMENT, PRECEDENCE, COUNT, EXTRA)
%quaff_counted_pattern(CHAR, NAME, FRAGMENT, PRECEDENCE, EXTRA, $1, $2, (CHAR *STRING, size_t COUNT))
%apply (CHAR *STRING, size_t COUNT) { (const CHAR *STRING, size_t COUNT), (CHAR *STRING, int COUNT), (const CHAR *STRING, int COUNT) }
%enddef

%define %quaff_strings(CHAR, NAME, FRAGMENT, PRECEDENCE, LENGTH_OF, COPY)
%fragment(`SWIG_As##NAME##PtrAndSize`, "header", fragment=FRAGMENT) ""
%fragment(`SWIG_As##NAME##Ptr`, "header", fragment=FRAGMENT) ""
%fragment(`SWIG_As##NAME##Array`, "header", fragment=FRAGMENT) ""
%fragment(`SWIG_From##NAME##PtrAndSize`, "header", fragment=FRAGMENT) ""
%fragment(`SWIG_From##NAME##Ptr`, "header", fragment=FRAGMENT) ""
%fragment(`LENGTH_OF`, "header", fragment=FRAGMENT) ""

/* The text is copied, since the function may write to it. */
%typemap(in, noblock=1, fragment=FRAGMENT, cleanup=%quaff_free_text)
    CHAR * (CHAR *buf = 0, int alloc = 0), const CHAR * (CHAR *buf = 0, int alloc = 0), CHAR [] (CHAR *buf = 0, int alloc = 0) {
  %check_argument(SWIG_As##NAME##PtrAndSize($input, &buf, NULL, &alloc));
  $1 = ($1_ltype)buf;
}
%typemap(in, noblock=1, fragment=FRAGMENT, cleanup=%quaff_free_text) CHAR *& (CHAR *buf = 0, int alloc = 0, CHAR *temp = 0) {
  %check_argument(SWIG_As##NAME##PtrAndSize($input, &buf, NULL, &alloc));
  temp = buf;
  $1 = ($1_ltype)&temp;
}
%typemap(in, noblock=1, fragment=FRAGMENT) CHAR [ANY] (CHAR temp[$1_dim0]), const CHAR [ANY] (CHAR temp[$1_dim0]),
                                           const CHAR (&)[ANY] (CHAR temp[$1_dim0]) {
  %check_argument(SWIG_As##NAME##Array($input, temp, $1_dim0));
  $1 = ($1_ltype)temp;
}
%typemap(freearg) CHAR *, const CHAR *, CHAR *&, CHAR [], CHAR [ANY], const CHAR [ANY] ""
%typemap(in) CHAR *STRING = CHAR *;
%quaff_counted_string(CHAR, NAME, FRAGMENT, PRECEDENCE, LENGTH, 0)
%quaff_counted_string(CHAR, NAME, FRAGMENT, PRECEDENCE, SIZE, 1)
%quaff_counted_pattern(CHAR, NAME, FRAGMENT, PRECEDENCE, 0, $2, $1, (size_t LENGTH, CHAR *STRING))
%apply (size_t LENGTH, CHAR *STRING) { (size_t LENGTH, const CHAR *STRING), (int LENGTH, CHAR *STRING), (int LENGTH, const CHAR *STRING) }

%typemap(out, fragment=FRAGMENT, noblock=1, direct="SWIG_From##NAME##Ptr((const CHAR *)$1)") CHAR *, const CHAR *, CHAR [] { %set_output(SWIG_From##NAME##Ptr((const CHAR *)$1)); }
%typemap(out, fragment=FRAGMENT, noblock=1) CHAR *& { %set_output(SWIG_From##NAME##Ptr((const CHAR *)*$1)); }
%typemap(out, fragment=FRAGMENT, noblock=1) CHAR [ANY], const CHAR [ANY]
  { %set_output(SWIG_From##NAME##PtrAndSize((const CHAR *)$1, $1 ? LENGTH_OF((const CHAR *)$1, $1_dim0) : 0)); }
%typemap(varout, fragment=FRAGMENT, noblock=1) CHAR *, const CHAR *, CHAR [] { %set_output(SWIG_From##NAME##Ptr((const CHAR *)$1)); }
%typemap(varout, fragment=FRAGMENT, noblock=1) CHAR [ANY], const CHAR [ANY]
  { %set_output(SWIG_From##NAME##PtrAndSize((const CHAR *)$1, LENGTH_OF((const CHAR *)$1, $1_dim0))); }
%typemap(constcode, fragment=FRAGMENT, noblock=1) CHAR *, const CHAR *, CHAR [], CHAR [ANY], const CHAR [ANY]
  { %set_constant("$symname", SWIG_From##NAME##Ptr((const CHAR *)($value))); }

/* Only a string that this setter made is freed: the first may well be a literal. */
%typemap(varin, fragment=FRAGMENT) CHAR *, const CHAR * {
  static CHAR *quaff_owned = NULL;
  CHAR *quaff_text = NULL;
  int quaff_alloc = SWIG_OLDOBJ;
  %check_variable(SWIG_As##NAME##PtrAndSize($input, &quaff_text, NULL, &quaff_alloc));
  quaff_text = quaff_alloc == SWIG_NEWOBJ ? quaff_text : COPY(quaff_text);
  if ((const CHAR *)$1 == quaff_owned) QUAFF_DELETE_ARRAY(quaff_owned);
  $1 = ($1_type)(quaff_owned = quaff_text);
}
%typemap(varin, noblock=1, fragment=FRAGMENT) CHAR [ANY] {
  %check_variable(SWIG_As##NAME##Array($input, (CHAR *)$1, $1_dim0));
}
%typemap(varin, readonly=1) CHAR [] ""

/* An array that is read whole, with any NULs in it. */
%typemap(out, fragment=FRAGMENT, noblock=1) CHAR FIXSIZE[ANY], const CHAR FIXSIZE[ANY]
  { %set_output(SWIG_From##NAME##PtrAndSize((const CHAR *)$1, $1_dim0)); }
%typemap(varout, fragment=FRAGMENT, noblock=1) CHAR FIXSIZE[ANY], const CHAR FIXSIZE[ANY]
  { %set_output(SWIG_From##NAME##PtrAndSize((const CHAR *)$1, $1_dim0)); }

%typemap(typecheck, precedence=PRECEDENCE, fragment=FRAGMENT) CHAR *, const CHAR *, CHAR *&, CHAR []
  %{$1 = SWIG_CheckState(SWIG_As##NAME##PtrAndSize($input, NULL, NULL, NULL));%}
%typemap(typecheck, precedence=PRECEDENCE, fragment=FRAGMENT) CHAR [ANY], const CHAR [ANY], const CHAR (&)[ANY]
  %{$1 = SWIG_CheckState(SWIG_As##NAME##Array($input, NULL, $1_dim0));%}

#ifdef __cplusplus
%typemap(throws, noblock=1, fragment=FRAGMENT) CHAR *, const CHAR * { %raise(SWIG_From##NAME##Ptr($1), "$type", 0); }
%typemap(directorin, fragment=FRAGMENT, noblock=1) CHAR *, const CHAR *, CHAR *&, CHAR [], CHAR [ANY]
  { %set_overrider_input(SWIG_From##NAME##Ptr((const CHAR *)$1)); }
%typemap(directorout, fragment=FRAGMENT) CHAR *, const CHAR * {
  CHAR *quaff_text = NULL;
  int quaff_alloc = SWIG_OLDOBJ;
  %check_result(SWIG_As##NAME##PtrAndSize($input, &quaff_text, NULL, &quaff_alloc));
  if (quaff_alloc == SWIG_NEWOBJ) quaff_keep(__func__, std::unique_ptr<CHAR[]>(quaff_text));
  $result = ($1_ltype)quaff_text;
}
%typemap(directorout, fragment=FRAGMENT) CHAR *const &, const CHAR *const & {
  CHAR *quaff_text = NULL;
  int quaff_alloc = SWIG_OLDOBJ;
  %check_result(SWIG_As##NAME##PtrAndSize($input, &quaff_text, NULL, &quaff_alloc));
  if (quaff_alloc == SWIG_NEWOBJ) quaff_keep(__func__, std::unique_ptr<CHAR[]>(quaff_text));
  static const char quaff_slot[] = "pointer";
  $result = quaff_keep(quaff_slot, ($*1_ltype)quaff_text);
}
#endif
%enddef

%quaff_strings(char, Char, "quaff_strings", SWIG_TYPECHECK_STRING, SWIG_strnlen, Quaff_CopyString)

/* The language lends a const narrow string, so there is nothing to copy. */
%typemap(in, noblock=1, fragment="quaff_strings", slot="QUAFF_TEXT_SLOT", holds="pointer") const char * (const char *text = 0) {
  %check_argument(Quaff_AsCString($input, &text));
  $1 = ($1_ltype)text;
}

/* Bytes are a string. A language that has a type for them replaces these typemaps. */
%quaff_counted_pattern(char, Char, "quaff_strings", SWIG_TYPECHECK_STRING, 0, $1, $2, (const void *BYTES, size_t LENGTH))
