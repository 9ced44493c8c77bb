/* Converts C++ values by their type, for what typemaps cannot reach: the elements of containers.
   Each library file adds a specialisation of Convert. Any other class is a wrapped object. */

namespace quaff {

namespace {

template <class T> int load_wrapped(QuaffHandle object, Held<T> &out) {
  void *pointer = nullptr;
  int result = Described<T>::type ? SWIG_ConvertPtr(object, &pointer, Described<T>::type, SWIG_POINTER_NO_NULL) : SWIG_ERROR;
  out.borrow(static_cast<T *>(pointer));
  return result;
}

/* load gives a result code, and cast a new value. */
template <class T, class = int> struct Convert {
  static int load(QuaffHandle object, Held<T> &out) { return load_wrapped(object, out); }
  static QuaffHandle cast(const T &value) { return cast(value, std::is_copy_constructible<T>()); }
  static QuaffHandle cast(const T &value, std::true_type) {
    return Described<T>::type ? from_value(value, Described<T>::type) : cast(value, std::false_type());
  }
  static QuaffHandle cast(const T &value, std::false_type) { return SWIG_NewInstanceObj(std::addressof(value), Described<T>::type, 0); }
  static QuaffHandle give(T &value) { return give(value, std::is_move_constructible<T>()); }
  static QuaffHandle give(T &value, std::true_type) { return Described<T>::type ? from_value(std::move(value), Described<T>::type) : cast(value); }
  static QuaffHandle give(T &value, std::false_type) { return cast(value); }
};

/* The conversion that is in force. An interface's own swig:: traits replace it. */
template <class T, class = int> struct Chosen : Convert<T> {
  static swig_type_info *descriptor() { return Described<T>::type; }
};

template <class T> int load(QuaffHandle object, Held<T> &out) { return Chosen<T>::load(object, out); }
template <class T> QuaffHandle cast(const T &value) { return Chosen<T>::cast(value); }
template <class T> int check(QuaffHandle object) {
  Held<T> unused;
  return load(object, unused);
}

/* The same for a value that is read for the last time, so that one which cannot be copied is moved. */
template <class T> auto give(T &value, Prefer<1>) -> decltype(Chosen<T>::give(value)) { return Chosen<T>::give(value); }
template <class T> QuaffHandle give(T &value, Prefer<0>) { return cast(value); }
template <class T> QuaffHandle give(T &value) { return give(value, Prefer<1>()); }
template <class T> QuaffHandle give(const T &value) { return cast(value); }

/* A typemap may be applied to a type that only converts to its own, or be given a temporary. */
template <class T> QuaffHandle give_as(Local<T> &local) { return give(value(local)); }
template <class T> QuaffHandle give_as(Identity<T> &&temporary) { return give(temporary); }
template <class T> QuaffHandle give_as(const T &converted) { return cast(converted); }

/* One that stays where it is lends its object. */
template <class T> struct Convert<std::unique_ptr<T>> {
  static int load(QuaffHandle, Held<std::unique_ptr<T>> &) { return SWIG_TypeError; }
  static QuaffHandle cast(const std::unique_ptr<T> &value) { return SWIG_NewInstanceObj((void *)value.get(), Described<Plain<T>>::type, 0); }
  static QuaffHandle give(std::unique_ptr<T> &value) { return SWIG_NewInstanceObj((void *)value.release(), Described<Plain<T>>::type, SWIG_POINTER_OWN); }
};

template <class T> struct Convert<T *> {
  static int load(QuaffHandle object, Held<T *> &out) {
    void *pointer = nullptr;
    swig_type_info *type = std::is_void<T>::value ? nullptr : Described<Plain<T>>::type;
    int own = 0, result = type || std::is_void<T>::value ? SWIG_ConvertPtrAndOwn(object, &pointer, type, 0, &own) : SWIG_ERROR;
    /* The cast has made a shared pointer to a base, which nothing would free. */
    if (type && (own & SWIG_CAST_NEW_MEMORY) && type->release) return type->release(pointer), SWIG_TypeError;
    out.emplace((T *)pointer);
    return result;
  }
  static QuaffHandle cast(T *value) { return SWIG_NewInstanceObj((void *)value, Described<Plain<T>>::type, 0); }
};

template <class T> struct Convert<T, If<std::is_enum<T>::value>> {
  static int load(QuaffHandle object, Held<T> &out) {
    long long value = 0;
    int result = Quaff_AsEnum(object, &value, sizeof(T));
    out.emplace(static_cast<T>(value));
    return result;
  }
  static QuaffHandle cast(T value) { return from_enum(value); }
};

#define QUAFF_CONVERT_BY(type, as, from)                                                  \
  template <> struct Convert<type> {                                                      \
    static inline int load(QuaffHandle object, Held<type> &out) { return as(object, &out.emplace()); } \
    static inline QuaffHandle cast(type const &value) { return from(value); }                      \
  };
#define QUAFF_CONVERT_NUMBER(type, name) QUAFF_CONVERT_BY(type, SWIG_AsVal_##name, SWIG_From_##name)
QUAFF_EACH_NUMBER(QUAFF_CONVERT_NUMBER)
QUAFF_CONVERT_BY(const char *, Quaff_AsCString, SWIG_FromCharPtr)

} // namespace
} // namespace quaff

/* The names by which the user's typemaps reach these conversions. */
namespace swig {
template <class T> static QuaffHandle from(const T &value) { return quaff::cast(value); }
template <class T> static swig_type_info *type_info() { return quaff::Chosen<quaff::Plain<T>>::descriptor(); }
template <class T> static bool check(QuaffHandle object) { return SWIG_IsOK(quaff::check<T>(object)); }

template <class T> static int asval(QuaffHandle object, T *out) {
  quaff::Held<T> held;
  int result = quaff::load(object, held);
  if (out && SWIG_IsOK(result)) *out = held.take();
  return result;
}

} // namespace swig
