/* Most wrappers leave their arguments to one table of converters, each of which fills a slot. */
namespace quaff {
namespace {

struct Slot {
  union {
    long long integer;
    double real;
    void *p; /* Wrappers mention it thousands of times, so its name is short. */
  };
  bool given;
  void (*drop)(Slot &); /* To be called if the converter's result has SWIG_NEWOBJ. */
  void *storage[5];

  template <class T> T number() const { return std::is_floating_point<T>::value ? static_cast<T>(real) : static_cast<T>(integer); }
  template <class T> T copy() const { return T(source(*static_cast<T *>(p))); }
  template <class T> T &&take() const { return std::move(*static_cast<T *>(p)); }
};

struct Converter {
  /* What most arguments are is converted with no call, and so is a string where none can be. */
  enum Kind : unsigned char { OTHER, INTEGER, REAL, FLOAT, OBJECT } kind;
  unsigned char flags;
  unsigned char bits; /* An INTEGER with the bias added has this many, and no sign. */
  int bias;
  int (*load)(PyObject *, Slot &, const Converter &);
  swig_type_info *type;
  const char *spelling;
};

#define QUAFF_SLOT(flags, type, ...) quaff::Converter::OTHER, flags, 0, 0, quaff::__VA_ARGS__, type
#define QUAFF_NUMBER_SLOT(type, as) \
  quaff::kind_of_number<type>(), 0, quaff::bits_of<type>(), std::is_signed<type>::value << (quaff::bits_of<type>() - 1), quaff::load_number<type, as>, nullptr
#define QUAFF_ENUM_SLOT(...) QUAFF_SLOT(sizeof(__VA_ARGS__), nullptr, load_enum)
#define QUAFF_POINTER_SLOT(type, flags) quaff::kind_of_pointer(type, flags), flags, 0, 0, quaff::load_pointer, type
#define QUAFF_TEXT_SLOT QUAFF_SLOT(0, nullptr, load_text)
#define QUAFF_OBJECT_SLOT QUAFF_SLOT(0, nullptr, load_python)
#define QUAFF_SLICE_SLOT QUAFF_SLOT(0, nullptr, load_slice)
#define QUAFF_HELD_SLOT(...) QUAFF_SLOT(0, nullptr, load_held< __VA_ARGS__ >)
#define QUAFF_TEMPORARY_SLOT(...) QUAFF_SLOT(0, nullptr, load_temporary< __VA_ARGS__ >)
#define QUAFF_SHARED_SLOT(type, ...) QUAFF_SLOT(0, type, load_shared< __VA_ARGS__ >)

template <class T> constexpr Converter::Kind kind_of_number() {
  return std::is_same<T, double>::value  ? Converter::REAL
         : std::is_same<T, float>::value ? Converter::FLOAT
         : std::is_same<T, bool>::value || std::is_same<T, char>::value ? Converter::OTHER
                                                                        : Converter::INTEGER;
}
template <class T> constexpr unsigned char bits_of() { return sizeof(T) < 4 ? 8 * sizeof(T) : 31; }
template <class Type> constexpr Converter::Kind kind_of_pointer(Type, int flags) {
  return std::is_pointer<Type>::value && !(flags & SWIG_POINTER_DISOWN) ? Converter::OBJECT : Converter::OTHER;
}

template <class T, int (*As)(PyObject *, T *)> int load_number(PyObject *object, Slot &slot, const Converter &) {
  T value = T();
  int result = As(object, &value);
  std::is_floating_point<T>::value ? void(slot.real = static_cast<double>(value)) : void(slot.integer = static_cast<long long>(value));
  return result;
}

QUAFF_UNUSED int load_enum(PyObject *object, Slot &slot, const Converter &how) { return Quaff_AsEnum(object, &slot.integer, how.flags); }
QUAFF_UNUSED int load_python(PyObject *object, Slot &slot, const Converter &) { return slot.p = object, SWIG_OK; }
QUAFF_UNUSED int load_slice(PyObject *object, Slot &slot, const Converter &) { return slot.p = object, PySlice_Check(object) ? SWIG_OK : SWIG_TypeError; }

QUAFF_UNUSED int load_pointer(PyObject *object, Slot &slot, const Converter &how) {
  return SWIG_Python_ConvertPtrAndOwn(object, &slot.p, how.type, how.flags, nullptr);
}

QUAFF_UNUSED int load_text(PyObject *object, Slot &slot, const Converter &) {
  const char *text = nullptr;
  int result = Quaff_AsCString(object, &text);
  return slot.p = const_cast<char *>(text), result;
}

/* An object is in the slot if it fits, and otherwise on the heap. */
template <class T, bool Fits = sizeof(T) <= sizeof(Slot::storage) && alignof(T) <= alignof(void *)> struct Place {
  static T *make(Slot &slot) { return ::new (static_cast<void *>(slot.storage)) T; }
  static void drop(Slot &slot) { static_cast<T *>(static_cast<void *>(slot.storage))->~T(); }
};
template <class T> struct Place<T, false> {
  static T *make(Slot &slot) { return static_cast<T *>(slot.storage[0] = new T); }
  static void drop(Slot &slot) { delete static_cast<T *>(slot.storage[0]); }
};

/* Drops a slot's value, unless it is told to keep it. */
struct Dropper {
  Slot &slot;
  bool keeps;
  ~Dropper() {
    if (!keeps) slot.drop(slot);
  }
};

/* Runs a conversion, and leaves its value for the slot to drop. */
template <class T, class Load> int hold(Slot &slot, Load load) {
  Held<T> *held = Place<Held<T>>::make(slot);
  slot.drop = Place<Held<T>>::drop;
  Dropper dropper{slot, false};
  int result = load(*held);
  if (result < 0) return result;
  dropper.keeps = true;
  slot.p = const_cast<Plain<T> *>(held->get());
  return result | SWIG_NEWOBJ;
}

template <class T> int load_held(PyObject *object, Slot &slot, const Converter &) {
  return hold<T>(slot, [object](Held<T> &held) { return load(object, held); });
}

template <class T> int load_temporary(PyObject *object, Slot &slot, const Converter &) {
  return hold<T>(slot, [object](Held<T> &held) -> int {
    int result = load(object, held);
    if (result >= 0) held.own();
    return result == SWIG_NullReferenceError ? SWIG_TypeError : result;
  });
}

template <class T> int load_shared(PyObject *object, Slot &slot, const Converter &how) {
  return hold<T>(slot, [&](Held<T> &held) { return Convert<T>::load(object, held, how.type); });
}

/* Gives false if the converter's own function must decide. */
QUAFF_ALWAYS_INLINE bool load_usual(PyObject *object, Slot &slot, const Converter &how) {
  if (how.kind == Converter::OBJECT) {
    return Py_TYPE(object) == how.type->proxy && QUAFF_OBJECT(object)->ty == how.type && (slot.p = QUAFF_OBJECT(object)->ptr);
  } else if (how.kind == Converter::INTEGER) {
    return Quaff_IsSmallInt(object, &slot.integer) && (slot.integer + how.bias) >> how.bits == 0;
  } else if (how.kind == Converter::OTHER || !PyFloat_CheckExact(object)) {
    return false;
  }
  slot.real = PyFloat_AS_DOUBLE(object);
  return how.kind == Converter::REAL || fabs(slot.real) <= FLT_MAX;
}

/* Whether an argument is sure not to convert. Most overloads are passed over so. */
QUAFF_ALWAYS_INLINE bool is_misfit(PyObject *object, const Converter &how) {
  return how.kind != Converter::OTHER &&
         (PyUnicode_CheckExact(object) || (how.kind == Converter::OBJECT && (PyLong_CheckExact(object) || PyFloat_CheckExact(object))));
}

/* Results. They are out of line, which keeps each wrapper small. */
QUAFF_UNUSED QUAFF_NOINLINE PyObject *wrap(const volatile void *pointer, swig_type_info *type, int flags) { return Quaff_FromPointer(pointer, type, flags); }
template <class T> PyObject *wrap_new(Identity<T> *made, swig_type_info *type) { return Quaff_FromCopy((void *)made, type, release<T>); }
/* The header's function returns another type than the interface says. It may only be assignable to that. */
template <class T, class Actual, If<std::is_constructible<T, Actual>::value> = 0> T *converted(Actual &value) { return new T(std::move(value)); }
template <class T, class Actual, If<!std::is_constructible<T, Actual>::value> = 0> T *converted(Actual &value) {
  std::unique_ptr<T> made(new T());
  *made = value;
  return made.release();
}
template <class T, class Actual, If<!std::is_same<T, Actual>::value> = 0> PyObject *wrap_new(Actual *made, swig_type_info *type) {
  std::unique_ptr<Actual> actual(made);
  return wrap_new<T>(converted<T>(*actual), type);
}

} // namespace
} // namespace quaff

namespace {
extern const quaff::Converter quaff_converters[];
}
