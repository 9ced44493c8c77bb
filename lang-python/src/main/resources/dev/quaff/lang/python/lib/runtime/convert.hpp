/* Converts C++ values by their type, for what typemaps cannot reach: the elements of containers.
   Each library file adds a specialisation of Convert. Any other class is a wrapped object. */
#include <string>

namespace quaff {

namespace {

template <class T> int load_wrapped(PyObject *object, Held<T> &out) {
  void *pointer = nullptr;
  int result = Described<T>::type ? SWIG_ConvertPtr(object, &pointer, Described<T>::type, SWIG_POINTER_NO_NULL) : SWIG_ERROR;
  out.borrow(static_cast<T *>(pointer));
  return result;
}

/* load gives a result code, and cast a new reference or null. */
template <class T, class = int> struct Convert {
  static int load(PyObject *object, Held<T> &out) { return load_wrapped(object, out); }
  static PyObject *cast(const T &value) { return cast(value, std::is_copy_constructible<T>()); }
  static PyObject *cast(const T &value, std::true_type) {
    return Described<T>::type ? from_value(value, Described<T>::type) : cast(value, std::false_type());
  }
  static PyObject *cast(const T &value, std::false_type) { return SWIG_NewPointerObj(std::addressof(value), Described<T>::type, 0); }
  static PyObject *give(T &value) { return give(value, std::is_move_constructible<T>()); }
  static PyObject *give(T &value, std::true_type) { return Described<T>::type ? from_value(std::move(value), Described<T>::type) : cast(value); }
  static PyObject *give(T &value, std::false_type) { return cast(value); }
};

template <class T> int load(PyObject *object, Held<T> &out) { return Convert<T>::load(object, out); }
template <class T> PyObject *cast(const T &value) { return Convert<T>::cast(value); }
template <class T> int check(PyObject *object) {
  Held<T> unused;
  return load(object, unused);
}

/* The same for a value that is read for the last time, so that one which cannot be copied is moved. */
template <class T> auto give(T &value, Prefer<1>) -> decltype(Convert<T>::give(value)) { return Convert<T>::give(value); }
template <class T> PyObject *give(T &value, Prefer<0>) { return cast(value); }
template <class T> PyObject *give(T &value) { return give(value, Prefer<1>()); }
template <class T> PyObject *give(const T &value) { return cast(value); }

/* A typemap may be applied to a type that only converts to its own, or be given a temporary. */
template <class T> PyObject *give_as(Local<T> &local) { return give(value(local)); }
template <class T> PyObject *give_as(Identity<T> &&temporary) { return give(temporary); }
template <class T> PyObject *give_as(const T &converted) { return cast(converted); }

SWIGINTERNINLINE PyObject *tuple_of(std::initializer_list<Ref> items) {
  Ref tuple(PyTuple_New(static_cast<Py_ssize_t>(items.size())));
  Py_ssize_t at = 0;
  for (const Ref &item : items) {
    if (!tuple || !item) return nullptr;
    PyTuple_SET_ITEM(tuple.operator->(), at++, Quaff_NewRef(item));
  }
  return tuple.release();
}

/* One that stays where it is lends its object. */
template <class T> struct Convert<std::unique_ptr<T>> {
  static int load(PyObject *, Held<std::unique_ptr<T>> &) { return SWIG_TypeError; }
  static PyObject *cast(const std::unique_ptr<T> &value) { return SWIG_NewPointerObj((void *)value.get(), Described<Plain<T>>::type, 0); }
  static PyObject *give(std::unique_ptr<T> &value) { return SWIG_NewPointerObj((void *)value.release(), Described<Plain<T>>::type, SWIG_POINTER_OWN); }
};

template <class T> struct Convert<T *> {
  static int load(PyObject *object, Held<T *> &out) {
    void *pointer = nullptr;
    swig_type_info *type = std::is_void<T>::value ? nullptr : Described<Plain<T>>::type;
    int result = type || std::is_void<T>::value ? SWIG_ConvertPtr(object, &pointer, type, 0) : SWIG_ERROR;
    out.emplace((T *)pointer);
    return result;
  }
  static PyObject *cast(T *value) { return SWIG_NewPointerObj((void *)value, Described<Plain<T>>::type, 0); }
};

template <class T> struct Convert<T, If<std::is_enum<T>::value>> {
  static int load(PyObject *object, Held<T> &out) {
    long long value = 0;
    int result = Quaff_AsEnum(object, &value, sizeof(T));
    out.emplace(static_cast<T>(value));
    return result;
  }
  static PyObject *cast(T value) { return from_enum(value); }
};

#define QUAFF_CONVERT_BY(type, as, from)                                                  \
  template <> struct Convert<type> {                                                      \
    static inline int load(PyObject *object, Held<type> &out) { return as(object, &out.emplace()); } \
    static inline PyObject *cast(type const &value) { return from(value); }                      \
  };
#define QUAFF_CONVERT_NUMBER(type, name) QUAFF_CONVERT_BY(type, SWIG_AsVal_##name, SWIG_From_##name)
QUAFF_CONVERT_NUMBER(bool, bool)
QUAFF_CONVERT_NUMBER(char, char)
QUAFF_CONVERT_NUMBER(signed char, signed_SS_char)
QUAFF_CONVERT_NUMBER(unsigned char, unsigned_SS_char)
QUAFF_CONVERT_NUMBER(short, short)
QUAFF_CONVERT_NUMBER(unsigned short, unsigned_SS_short)
QUAFF_CONVERT_NUMBER(int, int)
QUAFF_CONVERT_NUMBER(unsigned int, unsigned_SS_int)
QUAFF_CONVERT_NUMBER(long, long)
QUAFF_CONVERT_NUMBER(unsigned long, unsigned_SS_long)
QUAFF_CONVERT_NUMBER(long long, long_SS_long)
QUAFF_CONVERT_NUMBER(unsigned long long, unsigned_SS_long_SS_long)
QUAFF_CONVERT_NUMBER(float, float)
QUAFF_CONVERT_NUMBER(double, double)
QUAFF_CONVERT_BY(const char *, Quaff_AsCString, SWIG_FromCharPtr)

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

/* The names by which the user's typemaps reach these conversions. */
namespace swig {
template <class T> static PyObject *from(const T &value) { return quaff::cast(value); }
template <class T> static swig_type_info *type_info() { return quaff::Described<quaff::Plain<T>>::type; }
template <class T> static bool check(PyObject *object) { return SWIG_IsOK(quaff::check<T>(object)); }

template <class T> static int asval(PyObject *object, T *out) {
  quaff::Held<T> held;
  int result = quaff::load(object, held);
  if (out && SWIG_IsOK(result)) *out = held.take();
  return result;
}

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
