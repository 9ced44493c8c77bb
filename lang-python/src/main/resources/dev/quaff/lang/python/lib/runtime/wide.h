/* Wide text to and from Python. */
#include <wchar.h>

/* Gives a copy, for QUAFF_DELETE_ARRAY, or a wrapped pointer. The size counts the NUL. */
SWIGINTERN int SWIG_AsWCharPtrAndSize(PyObject *object, wchar_t **out, size_t *size, int *alloc) {
  swig_type_info *type;
  void *pointer = NULL;
  if (PyUnicode_Check(object)) {
    Py_ssize_t count = PyUnicode_AsWideChar(object, NULL, 0);
    if (out && (count < 0 || !(*out = QUAFF_NEW_ARRAY(wchar_t, (size_t)count)))) return SWIG_MemoryError;
    if (out) PyUnicode_AsWideChar(object, *out, count);
    if (size) *size = (size_t)count;
    if (alloc) *alloc = out ? SWIG_NEWOBJ : SWIG_OLDOBJ;
    return SWIG_OK;
  }
  type = object != Py_None && Quaff_HolderOf(object) ? SWIG_TypeQuery("_p_wchar_t") : NULL;
  if (object != Py_None && (!type || SWIG_ConvertPtr(object, &pointer, type, 0) < 0)) {
    return SWIG_TypeError;
  }
  if (out) *out = (wchar_t *)pointer;
  if (size) *size = pointer ? wcslen((wchar_t *)pointer) + 1 : 0;
  if (alloc) *alloc = SWIG_OLDOBJ;
  return SWIG_OK;
}

SWIGINTERN int SWIG_AsWCharArray(PyObject *object, wchar_t *array, size_t capacity) {
  wchar_t *text = NULL;
  size_t size = 0;
  int alloc = SWIG_OLDOBJ;
  int fits = SWIG_AsWCharPtrAndSize(object, &text, &size, &alloc) >= 0 && size <= capacity + 1;
  if (fits && array) {
    wmemset(array, 0, capacity);
    if (size) wmemmove(array, text, size > capacity ? capacity : size);
  }
  if (alloc == SWIG_NEWOBJ) QUAFF_DELETE_ARRAY(text);
  return fits ? SWIG_OK : SWIG_TypeError;
}

SWIGINTERN PyObject *SWIG_FromWCharPtrAndSize(const wchar_t *text, size_t size) {
  return text ? PyUnicode_FromWideChar(text, (Py_ssize_t)size) : SWIG_Py_Void();
}

SWIGINTERN PyObject *SWIG_FromWCharPtr(const wchar_t *text) { return SWIG_FromWCharPtrAndSize(text, text ? wcslen(text) : 0); }

SWIGINTERN int SWIG_AsVal_wchar_t(PyObject *object, wchar_t *out) {
  long long value = 0;
  int result = PyUnicode_Check(object) ? SWIG_AsWCharArray(object, out, 1) : Quaff_AsSigned(object, &value, WCHAR_MIN, WCHAR_MAX);
  if (out && result >= 0 && !PyUnicode_Check(object)) *out = (wchar_t)value;
  return result;
}

SWIGINTERN PyObject *SWIG_From_wchar_t(wchar_t value) { return SWIG_FromWCharPtrAndSize(&value, 1); }
