/* Text to and from Python, as UTF-8; or as bytes if SWIG_PYTHON_STRICT_BYTE_CHAR is defined. */

/* Lends an object's characters, which end in a NUL. */
SWIGINTERNINLINE int Quaff_AsText(PyObject *object, const char **text, Py_ssize_t *size) {
#ifdef SWIG_PYTHON_STRICT_BYTE_CHAR
  if (PyBytes_Check(object)) {
    *text = PyBytes_AS_STRING(object);
    *size = PyBytes_GET_SIZE(object);
    return SWIG_OK;
  }
#else
  if (QUAFF_LIKELY(PyUnicode_Check(object))) {
    if (QUAFF_LIKELY(PyUnicode_IS_COMPACT_ASCII(object))) {
      *text = (const char *)PyUnicode_DATA(object);
      *size = PyUnicode_GET_LENGTH(object);
    } else if (!(*text = PyUnicode_AsUTF8AndSize(object, size))) {
      PyErr_Clear();
      return SWIG_TypeError;
    }
    return SWIG_OK;
  }
#endif
  return SWIG_TypeError;
}

/* None, or a wrapped char *. */
SWIGINTERN QUAFF_NOINLINE int Quaff_AsCharPointer(PyObject *object, const char **text) {
  SwigPyObject *holder = object == Py_None ? NULL : Quaff_HolderOf(object);
  swig_type_info *type = holder ? SWIG_TypeQuery("_p_char") : NULL;
  void *pointer = NULL;
  int result = object == Py_None ? SWIG_OK : type ? SWIG_ConvertPtr(object, &pointer, type, 0) : SWIG_TypeError;
  *text = (const char *)pointer;
  return result;
}

SWIGINTERNINLINE int Quaff_AsCString(PyObject *object, const char **text) {
  Py_ssize_t size;
  return QUAFF_LIKELY(Quaff_AsText(object, text, &size) == SWIG_OK) ? SWIG_OK : Quaff_AsCharPointer(object, text);
}

/* The size counts the NUL. With alloc, a string is copied, and *alloc becomes SWIG_NEWOBJ. */
SWIGINTERN int SWIG_AsCharPtrAndSize(PyObject *object, char **out, size_t *size, int *alloc) {
  const char *text = NULL;
  Py_ssize_t length = -1;
  int is_text = Quaff_AsText(object, &text, &length) == SWIG_OK;
  if (!is_text && Quaff_AsCharPointer(object, &text) < 0) {
    return SWIG_TypeError;
  }
  length = is_text || !text ? length : (Py_ssize_t)strlen(text);
  if (size) *size = (size_t)(length + 1);
  if (alloc) *alloc = is_text && out ? SWIG_NEWOBJ : SWIG_OLDOBJ;
  if (out) *out = is_text && alloc ? Quaff_CopyChars(text, (size_t)length + 1) : (char *)text;
  return out && is_text && !*out ? SWIG_MemoryError : SWIG_OK;
}
#define SWIG_AsCharPtr(object, out, alloc) SWIG_AsCharPtrAndSize(object, out, NULL, alloc)

/* Fills an array, with NULs after the text. A text that fills it exactly needs none. */
SWIGINTERN int SWIG_AsCharArray(PyObject *object, char *array, size_t capacity) {
  char *text = NULL;
  size_t size = 0;
  if (SWIG_AsCharPtrAndSize(object, &text, &size, NULL) < 0 || size > capacity + 1) {
    return SWIG_TypeError;
  }
  size = size > capacity ? capacity : size;
  if (array && size) memmove(array, text, size);
  if (array) memset(array + size, 0, capacity - size);
  return SWIG_OK;
}

/* These two go by words, the last of which may overlap the one before. */
SWIGINTERNINLINE int Quaff_IsAscii(const char *text, size_t size) {
  uint64_t word, all = 0;
  size_t at;
  for (at = 0; size < 8 && at < size; ++at) all |= (unsigned char)text[at];
  for (at = 0; at + 8 < size; at += 8) all |= (memcpy(&word, text + at, 8), word);
  if (size >= 8) all |= (memcpy(&word, text + size - 8, 8), word);
  return !(all & 0x8080808080808080u);
}

SWIGINTERNINLINE void Quaff_CopyShort(char *to, const char *text, size_t size) {
  if (size < 8 || size > 16) {
    memcpy(to, text, size);
  } else {
    memcpy(to, text, 8);
    memcpy(to + size - 8, text + size - 8, 8);
  }
}

SWIGINTERN QUAFF_NOINLINE PyObject *SWIG_FromCharPtrAndSize(const char *text, size_t size) {
#ifdef SWIG_PYTHON_STRICT_BYTE_CHAR
  return text ? PyBytes_FromStringAndSize(text, (Py_ssize_t)size) : SWIG_Py_Void();
#else
  /* A short ASCII text is copied faster than it is decoded. Python shares those of one character. */
  if (text && size > 1 && size <= 64 && Quaff_IsAscii(text, size)) {
    PyObject *ascii = PyUnicode_New((Py_ssize_t)size, 127);
    if (ascii) Quaff_CopyShort((char *)((PyASCIIObject *)ascii + 1), text, size);
    return ascii;
  }
  return text ? PyUnicode_DecodeUTF8(text, (Py_ssize_t)size, "surrogateescape") : SWIG_Py_Void();
#endif
}

SWIGINTERNINLINE PyObject *SWIG_FromCharPtr(const char *text) {
  return SWIG_FromCharPtrAndSize(text, text ? strlen(text) : 0);
}

SWIGINTERN int SWIG_AsVal_char(PyObject *object, char *out) {
  long long value = 0;
  int result;
  if (PyUnicode_Check(object) && PyUnicode_GET_LENGTH(object) == 1 && (PyUnicode_READ_CHAR(object, 0) & ~0x7fu) == 0xdc80) {
    /* What SWIG_From_char gives for a byte that is not UTF-8 must come back as that byte. */
    value = (char)PyUnicode_READ_CHAR(object, 0);
    result = SWIG_OK;
  } else if (object != Py_None && SWIG_AsCharArray(object, out, 1) == SWIG_OK) {
    return SWIG_OK;
  } else {
    result = Quaff_AsSigned(object, &value, CHAR_MIN, CHAR_MAX);
  }
  if (out && result >= 0) *out = (char)value;
  return result;
}

SWIGINTERNINLINE PyObject *SWIG_From_char(char value) { return SWIG_FromCharPtrAndSize(&value, 1); }
