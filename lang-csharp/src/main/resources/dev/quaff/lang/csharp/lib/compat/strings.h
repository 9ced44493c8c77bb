/* A string for a function to return. */
SWIGINTERN char *SWIG_csharp_string_callback(const char *text) {
  return text ? Quaff_NewSharedString(text, strlen(text)) : NULL;
}
