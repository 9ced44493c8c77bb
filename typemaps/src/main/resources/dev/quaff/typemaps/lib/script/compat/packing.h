/* Bytes and pointers as hexadecimal text. */
#ifndef SWIG_BUFFER_SIZE
#define SWIG_BUFFER_SIZE 1024
#endif

/* Writes two digits for each byte and no NUL, and gives the end of the text. */
SWIGRUNTIME char *SWIG_PackData(char *text, const void *data, size_t size) {
  size_t at;
  for (at = 0; at < 2 * size; ++at) {
    unsigned byte = ((const unsigned char *)data)[at / 2];
    text[at] = "0123456789abcdef"[at % 2 ? byte % 16 : byte / 16];
  }
  return text + at;
}

/* Gives the rest of the text, or null if it has too few digits. */
SWIGRUNTIME const char *SWIG_UnpackData(const char *text, void *data, size_t size) {
  static const char digits[] = "0123456789abcdef";
  size_t at;
  if (strspn(text, digits) < 2 * size) return NULL;
  for (at = 0; at < size; ++at, text += 2) {
    ((unsigned char *)data)[at] = (unsigned char)(16 * (strchr(digits, text[0]) - digits) + (strchr(digits, text[1]) - digits));
  }
  return text;
}

/* Writes an underscore, the address and the type's mangled name. It gives null if they do not fit. */
SWIGRUNTIME char *SWIG_PackVoidPtr(char *text, void *pointer, const char *type_name, size_t capacity) {
  if (capacity < 2 + 2 * sizeof pointer + strlen(type_name)) return NULL;
  text[0] = '_';
  strcpy(SWIG_PackData(text + 1, &pointer, sizeof pointer), type_name);
  return text;
}

/* Gives the type's name in the text; the given name for "NULL"; or else null. */
SWIGRUNTIME const char *SWIG_UnpackVoidPtr(const char *text, void **pointer, const char *type_name) {
  if (text[0] == '_') return SWIG_UnpackData(text + 1, pointer, sizeof *pointer);
  if (strcmp(text, "NULL") != 0) return NULL;
  *pointer = NULL;
  return type_name;
}
