/* __copy__, through the copy constructor. */
namespace quaff {

/* Gives a copy the class and the attributes of the original, which may be of a Python subclass. */
SWIGINTERN PyObject *dress_copy(PyObject *made, PyObject *original) {
  Ref copy(made);
  if (copy && Py_TYPE(made) != Py_TYPE(original)) {
    Ref twin(Quaff_NewObject(Py_TYPE(original), nullptr, nullptr, 0));
    if (twin) Quaff_MoveParts(QUAFF_OBJECT(twin.operator->()), QUAFF_OBJECT(made));
    copy = twin;
  }
  Ref from(copy ? PyObject_GenericGetDict(original, nullptr) : nullptr), to(from ? PyObject_GenericGetDict(copy, nullptr) : nullptr);
  if (!to || PyDict_Update(to, from) < 0) return nullptr;
  /* The copy may point to whatever the original does. */
  Py_XINCREF(QUAFF_OBJECT(copy.operator->())->keep = Quaff_HolderOf(original)->keep);
  return copy.release();
}

/* "copy" gives null if it would slice the object, or the class has no copy constructor after all. */
SWIGINTERN PyObject *copy_with(PyObject *self, swig_type_info *type, PyObject *(*copy)(void *, swig_type_info *)) {
  void *pointer = nullptr;
  PyObject *made = nullptr;
  QUAFF_TRY {
    if (SWIG_IsOK(SWIG_ConvertPtr(self, &pointer, type, SWIG_POINTER_NO_NULL)) && !Quaff_HolderOf(self)->next) made = copy(pointer, type);
  }
  QUAFF_CATCH(translate_exception())
  if (!made && !PyErr_Occurred()) PyErr_Format(PyExc_TypeError, "this '%s' object cannot be copied", Py_TYPE(self)->tp_name);
  return dress_copy(made, self);
}

template <class T, If<std::is_copy_constructible<T>::value> = 0> PyObject *copy_of(void *pointer, swig_type_info *type) {
  const T &original = *static_cast<T *>(pointer);
  return !std::is_polymorphic<T>::value || typeid(original) == typeid(T) ? from_value(original, type) : nullptr;
}
template <class T, If<!std::is_copy_constructible<T>::value> = 0> PyObject *copy_of(void *, swig_type_info *) { return nullptr; }

template <class T, SwigPyClientData *Data> PyObject *copy_object(PyObject *self, PyObject *const *, Py_ssize_t, PyObject *) {
  return copy_with(self, Data->type, copy_of<T>);
}

} // namespace quaff
