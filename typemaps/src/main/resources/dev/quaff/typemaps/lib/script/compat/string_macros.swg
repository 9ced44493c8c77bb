/* Macros that make a class like std::string, with data(), size() and a constructor from the two, cross as a string. */
%define %std_string_asptr(STRING, CHAR, AS_TEXT, FRAGMENT)
%fragment(SWIG_AsPtr_frag(STRING), "header", fragment=FRAGMENT) {
SWIGINTERN int SWIG_AsPtr(STRING)(QuaffHandle object, STRING **out) {
  CHAR *text = 0;
  size_t size = 0;
  int alloc = SWIG_OLDOBJ;
  if (!SWIG_IsOK(AS_TEXT(object, &text, &size, &alloc))) {
    return SWIG_ConvertPtr(object, (void **)out, $descriptor(STRING *), 0);
  }
  std::unique_ptr<CHAR[]> copy(alloc == SWIG_NEWOBJ ? text : 0);
  if (out) *out = text ? new STRING(text, size - 1) : 0;
  return text ? SWIG_NEWOBJ : SWIG_OLDOBJ;
}
}
%enddef

%define %std_string_from(STRING, FROM_TEXT, FRAGMENT)
%fragment(SWIG_From_frag(STRING), "header", fragment=FRAGMENT) {
SWIGINTERNINLINE QuaffHandle SWIG_From(STRING)(const STRING &text) { return FROM_TEXT(text.data(), text.size()); }
}
%enddef

/* %typemaps_asptr defines this conversion. */
#define %std_string_asval(STRING)

%define %typemaps_std_string(STRING, CHAR, AS_TEXT, FROM_TEXT, PRECEDENCE)
%std_string_asptr(STRING, CHAR, AS_TEXT, `AS_TEXT`)
%std_string_from(STRING, FROM_TEXT, `FROM_TEXT`)
%typemaps_asptrfromn(PRECEDENCE, STRING)
%enddef
