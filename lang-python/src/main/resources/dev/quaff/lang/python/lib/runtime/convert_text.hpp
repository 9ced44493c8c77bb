/* What quaff::Convert knows of Python's own: its objects, tuples and strings. */
#include <string>

namespace quaff {
namespace {

SWIGINTERNINLINE PyObject *tuple_of(std::initializer_list<Ref> items) {
  Ref tuple(PyTuple_New(static_cast<Py_ssize_t>(items.size())));
  Py_ssize_t at = 0;
  for (const Ref &item : items) {
    if (!tuple || !item) return nullptr;
    PyTuple_SET_ITEM(tuple.operator->(), at++, Quaff_NewRef(item));
  }
  return tuple.release();
}

template <> struct Convert<PyObject *> {
  static inline int load(PyObject *object, Held<PyObject *> &out) { return out.emplace(object), SWIG_OK; }
  static inline PyObject *cast(PyObject *value) { return Quaff_NewRef(value ? value : Py_None); }
};

/* A string may also come as a wrapped object. */
template <class String> QUAFF_NOINLINE int load_wrapped_string(PyObject *object, Held<String> &out, const char *name) {
  if (object != Py_None && !Quaff_HolderOf(object)) {
    return SWIG_TypeError;
  }
  Described<String>::type = Described<String>::type ? Described<String>::type : SWIG_TypeQuery(name);
  return object == Py_None ? SWIG_NullReferenceError : load_wrapped(object, out);
}

template <> struct Convert<std::string> {
  static inline int load(PyObject *object, Held<std::string> &out) {
    const char *text;
    Py_ssize_t size;
    if (QUAFF_LIKELY(Quaff_AsText(object, &text, &size) == SWIG_OK)) {
      return out.emplace(text, static_cast<size_t>(size)), SWIG_OK;
    }
    return load_wrapped_string(object, out, "std::string *");
  }
  static inline PyObject *cast(const std::string &value) { return SWIG_FromCharPtrAndSize(value.data(), value.size()); }
};

} // namespace
} // namespace quaff

namespace swig {
template <class T> static int asptr(PyObject *object, T **out) {
  quaff::Held<T> held;
  int result = quaff::load(object, held);
  if (out && SWIG_IsOK(result)) *out = Quaff_HolderOf(object) ? held.get() : new T(held.take());
  return Quaff_HolderOf(object) ? result : SWIG_AddNewMask(result);
}

template <class T> static T as(PyObject *object) {
  quaff::Held<T> held;
  if (!SWIG_IsOK(quaff::load(object, held))) {
    PyErr_SetString(PyExc_TypeError, "the object has the wrong type");
    QUAFF_THROW(std::invalid_argument("bad type"));
  }
  return held.take();
}

/* A Python object as a container's element. It is ordered as Python orders it, or else by type. */
class SwigPtr_PyObject {
public:
  SwigPtr_PyObject(PyObject *borrowed = nullptr, bool add_reference = true) : object(borrowed) {
    QUAFF_HOLD_LOCK;
    if (add_reference) Py_XINCREF(object);
  }
  SwigPtr_PyObject(const SwigPtr_PyObject &other) : SwigPtr_PyObject(other.object) {}
  ~SwigPtr_PyObject() {
    QUAFF_HOLD_LOCK;
    Py_XDECREF(object);
  }
  SwigPtr_PyObject &operator=(SwigPtr_PyObject other) { return std::swap(object, other.object), *this; }
  operator PyObject *() const { return object; }
  PyObject *operator->() const { return object; }

  bool operator<(const SwigPtr_PyObject &other) const {
    QUAFF_HOLD_LOCK;
    int less = PyObject_RichCompareBool(object, other.object, Py_LT);
    if (less < 0) PyErr_Clear();
    return less < 0 ? strcmp(Py_TYPE(object)->tp_name, Py_TYPE(other.object)->tp_name) < 0 : less;
  }

private:
  PyObject *object;
};
} // namespace swig

namespace quaff {
namespace {
template <> struct Convert<swig::SwigPtr_PyObject> {
  static inline int load(PyObject *object, Held<swig::SwigPtr_PyObject> &out) { return out.emplace(object), SWIG_OK; }
  static inline PyObject *cast(PyObject *value) { return Convert<PyObject *>::cast(value); }
};
} // namespace
} // namespace quaff
