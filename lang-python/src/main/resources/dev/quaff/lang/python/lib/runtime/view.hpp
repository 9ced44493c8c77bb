namespace quaff {
namespace {
/* The characters stay those of the Python object. */
template <class View> struct ConvertView {
  static int load(PyObject *object, Held<View> &out) {
    const char *text = nullptr;
    Py_ssize_t size = 0;
    if (PyBytes_Check(object)) {
      return out.emplace(PyBytes_AS_STRING(object), static_cast<size_t>(PyBytes_GET_SIZE(object))), SWIG_OK;
    } else if (Quaff_AsText(object, &text, &size) == SWIG_OK) {
      return out.emplace(text, static_cast<size_t>(size)), SWIG_OK;
    }
    return object == Py_None ? SWIG_TypeError : load_wrapped(object, out);
  }
  static PyObject *cast(const View &view) { return SWIG_FromCharPtrAndSize(view.data() ? view.data() : "", static_cast<size_t>(view.size())); }
};
} // namespace
} // namespace quaff
