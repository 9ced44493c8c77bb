/* Narrow text. A wrapped char * will do for a string, and the language's null is the null pointer. */
#ifndef Quaff_NewNullText
#define Quaff_NewNullText Quaff_NewNull
#endif

/* A language may have another kind of value for data that is no text. */
#ifndef Quaff_ReadBytes
#define Quaff_ReadBytes Quaff_ReadText
#define Quaff_NewBytes Quaff_NewText
#endif

SWIGINTERN int Quaff_LendText(QuaffHandle value, const char **text, size_t *length) {
  QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
  int result;
  if (instance && strcmp(instance->type->name, "_p_char") == 0) {
    *text = (const char *)instance->ptr;
    *length = *text ? strlen(*text) : 0;
    return SWIG_OLDOBJ;
  }
  result = Quaff_ReadText(value, text, length);
  if (result >= 0) return result | SWIG_TMPOBJ;
  *text = NULL;
  *length = 0;
  return Quaff_IsNull(value) ? SWIG_OLDOBJ : result;
}

SWIGINTERNINLINE int Quaff_AsCString(QuaffHandle value, const char **text) {
  size_t length;
  return Quaff_LendText(value, text, &length);
}

/* The size counts the NUL. With alloc, a string is copied, and *alloc becomes SWIG_NEWOBJ. */
SWIGINTERN int SWIG_AsCharPtrAndSize(QuaffHandle value, char **out, size_t *size, int *alloc) {
  const char *text;
  size_t length;
  int result = Quaff_LendText(value, &text, &length);
  int copies = SWIG_IsTmpObj(result) && out && alloc;
  if (size) *size = text ? length + 1 : 0;
  if (alloc) *alloc = copies ? SWIG_NEWOBJ : SWIG_OLDOBJ;
  if (out) *out = copies ? Quaff_CopyChars(text, length + 1) : (char *)text;
  return result < 0 ? result : copies && !*out ? SWIG_MemoryError : result & QUAFF_LOOSE;
}
#define SWIG_AsCharPtr(value, out, alloc) SWIG_AsCharPtrAndSize(value, out, NULL, alloc)

/* Fills an array, with NULs after the text. A text that fills it exactly needs none. */
SWIGINTERN int SWIG_AsCharArray(QuaffHandle value, char *array, size_t capacity) {
  const char *text;
  size_t length;
  int result = Quaff_LendText(value, &text, &length);
  if (result < 0 || length > capacity) return result < 0 ? result : SWIG_TypeError;
  if (array && length) memmove(array, text, length);
  if (array) memset(array + length, 0, capacity - length);
  return result & QUAFF_LOOSE;
}

SWIGINTERNINLINE QuaffHandle SWIG_FromCharPtrAndSize(const char *text, size_t length) { return text ? Quaff_NewText(text, length) : Quaff_NewNullText(); }
SWIGINTERN QuaffHandle SWIG_FromCharPtr(const char *text) { return SWIG_FromCharPtrAndSize(text, text ? strlen(text) : 0); }
SWIGINTERNINLINE QuaffHandle SWIG_From_char(char value) { return Quaff_NewText(&value, 1); }

/* A string of one character, or else that character's code. */
SWIGINTERN int SWIG_AsVal_char(QuaffHandle value, char *out) {
  const char *text = NULL;
  size_t length = 0;
  unsigned long long code = 0;
  int result = Quaff_ReadText(value, &text, &length);
  if (result >= 0 && length <= 1) {
    code = (unsigned char)*text;
  } else {
    result = SWIG_AddCast(Quaff_AsInteger(value, &code, CHAR_MIN, CHAR_MAX));
  }
  if (out) *out = (char)code;
  return result;
}
