/* __copy__, through the copy constructor. */

/* Gives a copy the class and the attributes of the original, which may be of a Python subclass. */
SWIGINTERN PyObject *Quaff_DressCopy(PyObject *made, PyObject *original) {
  PyObject *copy = Quaff_NewObject(Py_TYPE(original), NULL, NULL, 0);
  PyObject *from = copy ? PyObject_GenericGetDict(original, NULL) : NULL, *to = from ? PyObject_GenericGetDict(copy, NULL) : NULL;
  if (to && PyDict_Update(to, from) == 0) {
    Quaff_MoveParts(QUAFF_OBJECT(copy), QUAFF_OBJECT(made));
    /* The copy may point to whatever the original does. */
    QUAFF_OBJECT(copy)->keep = Quaff_HolderOf(original)->keep;
    Py_XINCREF(QUAFF_OBJECT(copy)->keep);
  } else {
    Py_CLEAR(copy);
  }
  Py_XDECREF(from);
  Py_XDECREF(to);
  Py_DECREF(made);
  return copy;
}

SWIGINTERN QUAFF_COLD PyObject *Quaff_Copy(SwigPyClientData *data, PyObject *self) {
  void *pointer = NULL;
  PyObject *made = NULL;
  QUAFF_TRY {
    int whole = Quaff_IsObject(self) && SWIG_IsOK(SWIG_ConvertPtr(self, &pointer, data->type, SWIG_POINTER_NO_NULL)) && !Quaff_HolderOf(self)->next;
    pointer = whole ? data->copy(pointer) : NULL;
    made = pointer ? SWIG_NewPointerObj(pointer, data->type, SWIG_POINTER_NEW) : NULL;
  }
  QUAFF_CATCH(quaff::translate_exception())
  if (!made && !PyErr_Occurred()) PyErr_Format(PyExc_TypeError, "this '%s' object cannot be copied", Py_TYPE(self)->tp_name);
  return made ? Quaff_DressCopy(made, self) : NULL;
}

#ifdef __cplusplus
namespace quaff {
/* Gives null if it would slice the object, or the class has no copy constructor after all. */
template <class T, If<std::is_copy_constructible<T>::value> = 0> static QUAFF_COLD void *copy_of(void *pointer) {
  const T &original = *static_cast<T *>(pointer);
#ifdef QUAFF_RTTI
  bool is_whole = !std::is_polymorphic<T>::value || typeid(original) == typeid(T);
#else
  bool is_whole = !std::is_polymorphic<T>::value;
#endif
  return is_whole ? new T(original) : nullptr;
}
template <class T, If<!std::is_copy_constructible<T>::value> = 0> static void *copy_of(void *) { return nullptr; }
} // namespace quaff
#endif
