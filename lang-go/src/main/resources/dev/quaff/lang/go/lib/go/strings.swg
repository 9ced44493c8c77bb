/* C strings. A null pointer is the empty string. */

/* C gives a copy from malloc, which Go moves to its own heap. */
%define %go_string(PATTERN...)
%typemap(gotype) PATTERN "string"
%typemap(goout, gotype="string") PATTERN "$result = swigCopyString($input)"
%typemap(godirectorin, gotype="string") PATTERN "$result = swigCopyString($input)"
%enddef

%go_string(char *, char *&, char *const &, char [ANY], char [])
%typemap(in) char *, char [ANY], char [] "if (!($1 = ($1_ltype)Swig_AllocateString($input.p, (size_t)$input.n).p)) SWIG_fail;"
%typemap(freearg, match="in") char *, char [ANY], char [] "Quaff_FreeOwn((void *)$1);"
%typemap(in, cleanup="Quaff_FreeOwn(text);") char *& (char *text = 0, $*1_ltype temp = 0), char *const & (char *text = 0, $*1_ltype temp = 0) %{
  if (!(text = Swig_AllocateString($input.p, (size_t)$input.n).p)) SWIG_fail;
  temp = ($*1_ltype)text;
  $1 = &temp;
%}
%typemap(out) char *, char [] "$result = Quaff_AllocateText((const char *)$1);"
%typemap(out) char [ANY] "$result = Swig_AllocateString((const char *)$1, SWIG_strnlen((const char *)$1, $1_dim0));"
%typemap(out) char *&, char *const & "$result = Quaff_AllocateText((const char *)*$1);"
%include <proxy/stored_strings.swg>

%go_string((char *STRING, size_t LENGTH))
%typemap(in, cleanup="Quaff_FreeOwn((void *)$1);") (char *STRING, size_t LENGTH) %{
  if (!($1 = ($1_ltype)Swig_AllocateString($input.p, (size_t)$input.n).p)) SWIG_fail;
  $2 = ($2_ltype)$input.n;
%}
%typemap(directorin) (char *STRING, size_t LENGTH) "$input = Swig_AllocateString((const char *)$1, $1 ? (size_t)$2 : 0);"
%apply (char *STRING, size_t LENGTH) {
  (char *STRING, int LENGTH), (const char *STRING, size_t LENGTH), (const char *STRING, int LENGTH)
};

%go_string((size_t LENGTH, char *STRING))
%typemap(in, cleanup="Quaff_FreeOwn((void *)$2);") (size_t LENGTH, char *STRING) %{
  if (!($2 = ($2_ltype)Swig_AllocateString($input.p, (size_t)$input.n).p)) SWIG_fail;
  $1 = ($1_ltype)$input.n;
%}
%typemap(directorin) (size_t LENGTH, char *STRING) "$input = Swig_AllocateString((const char *)$2, $2 ? (size_t)$1 : 0);"
%apply (size_t LENGTH, char *STRING) {
  (int LENGTH, char *STRING), (size_t LENGTH, const char *STRING), (int LENGTH, const char *STRING)
};

/* C reads the slice's own memory, and an overrider gets a copy. */
%typemap(gotype) (const void *BYTES, size_t LENGTH) "[]byte"
%typemap(in) (const void *BYTES, size_t LENGTH) "$1 = ($1_ltype)$input.array;\n$2 = ($2_ltype)$input.len;"
%typemap(directorin) (const void *BYTES, size_t LENGTH) "$input.array = (void *)$1;\n$input.len = $input.cap = $1 ? (intgo)$2 : 0;"
%typemap(godirectorin, gotype="[]byte") (const void *BYTES, size_t LENGTH) "$result = append($result, $input...)"
%apply (const void *BYTES, size_t LENGTH) { (void *BYTES, size_t LENGTH), (const void *BYTES, int LENGTH), (void *BYTES, int LENGTH) };

#ifdef __cplusplus
%typemap(directorin) char *, char *&, char *const &, char [ANY], char [] "$input = Quaff_AllocateText((const char *)$1);"
/* The text lasts until the thread next calls the same method. */
%typemap(directorout) char * %{
  static thread_local std::string quaff_kept;
  $result = ($1_ltype)quaff_kept.assign($input.p, (size_t)$input.n).c_str();
%}
#endif
