/* A wide string for a function to return. */
SWIGINTERN unsigned short *SWIG_csharp_wstring_callback(const wchar_t *text) {
  return text ? Quaff_NewSharedWide(text, wcslen(text)) : NULL;
}
