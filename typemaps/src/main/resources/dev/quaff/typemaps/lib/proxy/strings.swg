/* C strings. The language's fragment quaff_strings defines these, none of which is given a null:
     QUAFF_READ_STRING(input), QUAFF_FREE_STRING(text)   an argument's text, for the time of the call
     QUAFF_COPY_STRING(input, &size)                     a copy of it from malloc
     QUAFF_TAKE_STRING(input, &size)                     the same of an overrider's result
     QUAFF_NEW_STRING(text, size)                        a result
     QUAFF_LEND_STRING(text, size)                       an overrider's argument, from terminated text
   Its fragment quaff_wide has the last four with WIDE in their names. If its prelude defines
   QUAFF_ASSIGNS_STRINGS, then QUAFF_ASSIGN_STRING(string, input) puts an argument in a std::string with no copy between. */

%proxy_string(char *, char *&, char *const &, char [ANY], char [])

%typemap(in, fragment="quaff_strings") char *, char [ANY], char [] %{
  if ($input && !($1 = ($1_ltype)QUAFF_READ_STRING($input))) QUAFF_OUT_OF_MEMORY;
%}
%typemap(freearg, match="in") char *, char [ANY], char [] "QUAFF_FREE_STRING($1);"
%typemap(in, fragment="quaff_strings", cleanup="QUAFF_FREE_STRING(text);") char *& (char *text = 0, $*1_ltype temp = 0),
    char *const & (char *text = 0, $*1_ltype temp = 0) %{
  if ($input && !(text = QUAFF_READ_STRING($input))) QUAFF_OUT_OF_MEMORY;
  temp = ($*1_ltype)text;
  $1 = &temp;
%}

%typemap(out, fragment="quaff_strings") char *, char [] "if ($1) $result = QUAFF_NEW_STRING((const char *)$1, strlen((const char *)$1));"
%typemap(out, fragment="quaff_strings") char [ANY] "$result = QUAFF_NEW_STRING((const char *)$1, SWIG_strnlen((const char *)$1, $1_dim0));"
%typemap(out, fragment="quaff_strings") char *&, char *const & "if (*$1) $result = QUAFF_NEW_STRING((const char *)*$1, strlen((const char *)*$1));"

%include <proxy/stored_strings.swg>

#ifdef __cplusplus
%typemap(directorin, fragment="quaff_strings") char *, char *&, char *const &, char [ANY], char [] %{
  if ($1) $input = QUAFF_LEND_STRING((const char *)$1, strlen((const char *)$1));
%}
/* The text lasts until the thread next calls the same method. */
%typemap(directorout, fragment="quaff_strings") char * %{
  static thread_local quaff::Text<char> quaff_kept;
  Quaff_FreeOwn(quaff_kept.chars);
  quaff_kept.chars = $input ? QUAFF_TAKE_STRING($input, &quaff_kept.size) : 0;
  $result = ($1_ltype)quaff_kept.chars;
%}
#endif
