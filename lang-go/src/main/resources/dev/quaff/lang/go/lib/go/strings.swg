/* C strings. A null pointer is the empty string. */

/* C gives a copy from malloc, which Go moves to its own heap. */
%define %go_string(PATTERN...)
%typemap(gotype) PATTERN "string"
%typemap(goout, gotype="string") PATTERN "$result = swigCopyString($input)"
%typemap(godirectorin, gotype="string") PATTERN "$result = swigCopyString($input)"
%enddef

%go_string(char *, char *&, char *const &, char [ANY], char [])
%typemap(in) char *, char [ANY], char [] "if (!($1 = ($1_ltype)Swig_AllocateString($input.p, (size_t)$input.n).p)) SWIG_fail;"
%typemap(freearg, match="in") char *, char [ANY], char [] "free((void *)$1);"
%typemap(in, cleanup="free(text);") char *& (char *text = 0, $*1_ltype temp = 0), char *const & (char *text = 0, $*1_ltype temp = 0) %{
  if (!(text = Swig_AllocateString($input.p, (size_t)$input.n).p)) SWIG_fail;
  temp = ($*1_ltype)text;
  $1 = &temp;
%}
%typemap(out) char *, char [] "$result = Quaff_AllocateText((const char *)$1);"
%typemap(out) char [ANY] "$result = Swig_AllocateString((const char *)$1, SWIG_strnlen((const char *)$1, $1_dim0));"
%typemap(out) char *&, char *const & "$result = Quaff_AllocateText((const char *)*$1);"
%include <proxy/stored_strings.swg>

%go_string((char *STRING, size_t LENGTH))
%typemap(in, cleanup="free((void *)$1);") (char *STRING, size_t LENGTH) %{
  if (!($1 = ($1_ltype)Swig_AllocateString($input.p, (size_t)$input.n).p)) SWIG_fail;
  $2 = ($2_ltype)$input.n;
%}
%typemap(directorin) (char *STRING, size_t LENGTH) "$input = Swig_AllocateString((const char *)$1, $1 ? (size_t)$2 : 0);"
%apply (char *STRING, size_t LENGTH) { (char *STRING, int LENGTH) };

#ifdef __cplusplus
%typemap(directorin) char *, char *&, char *const &, char [ANY], char [] "$input = Quaff_AllocateText((const char *)$1);"
/* The text lasts until the thread next calls the same method. */
%typemap(directorout) char * %{
  static thread_local std::string quaff_kept;
  $result = ($1_ltype)quaff_kept.assign($input.p, (size_t)$input.n).c_str();
%}
#endif
