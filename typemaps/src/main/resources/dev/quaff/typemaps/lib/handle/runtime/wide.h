/* Wide text. It crosses as UTF-8, unless the language's strings of bytes are not its strings of characters. */
#ifndef Quaff_ReadUtf8
#define Quaff_ReadUtf8 Quaff_ReadText
#define Quaff_NewUtf8 Quaff_NewText
#endif

/* The size counts the NUL. The text is always a copy, so *alloc becomes SWIG_NEWOBJ. */
SWIGINTERN int SWIG_AsWCharPtrAndSize(QuaffHandle value, wchar_t **out, size_t *size, int *alloc) {
  const char *text = NULL;
  size_t length = 0;
  int result = Quaff_ReadUtf8(value, &text, &length);
  if (result < 0) text = NULL;
  return Quaff_Widen(text, length, out, size, alloc) < 0 ? SWIG_MemoryError : result < 0 && Quaff_IsNull(value) ? SWIG_OK : result;
}

SWIGINTERN int SWIG_AsWCharArray(QuaffHandle value, wchar_t *array, size_t capacity) {
  wchar_t *wide = NULL;
  size_t size = 0;
  int result = SWIG_AsWCharPtrAndSize(value, &wide, &size, NULL);
  return Quaff_MoveToWideArray(result, wide, size, array, capacity);
}

SWIGINTERN QuaffHandle SWIG_FromWCharPtrAndSize(const wchar_t *text, size_t length) {
  /* Room for two units and six bytes a character. */
  uint16_t *units = text ? QUAFF_NEW_ARRAY(uint16_t, 5 * length + 1) : NULL;
  char *bytes = units ? (char *)(units + 2 * length) : NULL;
  QuaffHandle made = bytes ? Quaff_NewUtf8(bytes, Quaff_Utf16ToUtf8(units, Quaff_WideToUtf16(text, length, units), bytes)) : Quaff_NewNullText();
  QUAFF_DELETE_ARRAY(units);
  return made;
}

SWIGINTERN QuaffHandle SWIG_FromWCharPtr(const wchar_t *text) { return SWIG_FromWCharPtrAndSize(text, text ? wcslen(text) : 0); }
SWIGINTERN QuaffHandle SWIG_From_wchar_t(wchar_t value) { return SWIG_FromWCharPtrAndSize(&value, 1); }
SWIGINTERN int SWIG_AsVal_wchar_t(QuaffHandle value, wchar_t *out) { return Quaff_IsNull(value) ? SWIG_TypeError : SWIG_AsWCharArray(value, out, 1); }
