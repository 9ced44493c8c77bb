/* From UTF-8 to wide text. */

/* The size counts the NUL, and each pointer may be null. For a null text there is none, and its size is 0. */
SWIGINTERN int Quaff_Widen(const char *text, size_t length, wchar_t **out, size_t *size, int *alloc) {
  int needed = text && (out || size);
  uint16_t *units = needed ? QUAFF_NEW_ARRAY(uint16_t, length + 1) : NULL;
  wchar_t *wide = units ? QUAFF_NEW_ARRAY(wchar_t, length + 1) : NULL;
  size_t count = wide ? Quaff_Utf16ToWide(units, Quaff_Utf8ToUtf16(text, length, units), wide) + 1 : 0;
  QUAFF_DELETE_ARRAY(units);
  if (size) *size = count;
  if (alloc) *alloc = wide && out ? SWIG_NEWOBJ : SWIG_OLDOBJ;
  if (out) {
    *out = wide;
  } else {
    QUAFF_DELETE_ARRAY(wide);
  }
  return needed && !count ? SWIG_MemoryError : SWIG_OK;
}

/* Fills an array from a conversion's result, which it frees. A text that fills it exactly needs no NUL. */
SWIGINTERN int Quaff_MoveToWideArray(int result, wchar_t *wide, size_t size, wchar_t *array, size_t capacity) {
  size_t at;
  result = result >= 0 && size > capacity + 1 ? SWIG_ValueError : result;
  for (at = 0; array && result >= 0 && at < capacity; ++at) array[at] = at < size ? wide[at] : 0;
  QUAFF_DELETE_ARRAY(wide);
  return result;
}
