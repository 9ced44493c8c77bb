/* The class templates that an interface specialises to convert a type of its own. Unless it does, they lead to
   Quaff's conversions. Where it does, those lead here. */
#include <string>

namespace swig {

struct pointer_category {};
struct value_category {};

template <class T> struct noconst_traits { typedef quaff::Plain<T> noconst_type; };

template <class T> struct traits {
  typedef pointer_category category;
  static const char *type_name() {
    static std::string name;
    const swig_type_info *type = quaff::Described<T>::type;
    if (type && name.empty()) {
      name.assign(type->str, static_cast<size_t>(Quaff_ShownLength(type)));
      name.erase(name.find_last_not_of(' ', name.size() - 2) + 1); /* Drops the pointer's star. */
    }
    return name.c_str();
  }
};

template <class T> static const char *type_name() { return traits<quaff::Plain<T>>::type_name(); }

template <class T> struct traits_info {
  static swig_type_info *type_query(std::string name) { return SWIG_TypeQuery((name + " *").c_str()); }
  static swig_type_info *type_info() {
    swig_type_info *&known = quaff::Described<quaff::Plain<T>>::type;
    if (!known && *swig::type_name<T>()) known = type_query(swig::type_name<T>());
    return known;
  }
};

template <class T> struct traits_from_ptr {
  static QuaffHandle from(T *pointer, int owner = 0) { return SWIG_NewInstanceObj((void *)pointer, traits_info<T>::type_info(), owner); }
};

template <class T> static QuaffHandle from_ptr(T *pointer, int owner) { return traits_from_ptr<T>::from(pointer, owner); }

template <class T> struct traits_from {
  typedef void unspecialised;
  static QuaffHandle from(const T &value) { return quaff::cast(value); }
};

template <class T> struct traits_asval {
  typedef void unspecialised;
  static int asval(QuaffHandle object, T *out) { return swig::asval(object, out); }
};

template <class T> struct traits_asptr {
  typedef void unspecialised;
  static int asptr(QuaffHandle object, T **out) {
    quaff::Held<T> held;
    int result = quaff::load(object, held);
    if (out && SWIG_IsOK(result)) *out = held.owns() ? new T(held.take()) : held.get();
    return held.owns() ? SWIG_AddNewMask(result) : result;
  }
};

template <class T, class Category> struct traits_check {
  static bool check(QuaffHandle object) { return swig::check<T>(object); }
};

template <class T, class Category> struct traits_as {
  static T as(QuaffHandle object, bool = true) {
    quaff::Held<T> held;
    if (!SWIG_IsOK(quaff::load(object, held))) QUAFF_THROW(std::invalid_argument("bad type"));
    return held.take();
  }
};

} // namespace swig

namespace quaff {
namespace {

template <class Traits, class = void> struct IsSpecialised : std::true_type {};
template <class Traits> struct IsSpecialised<Traits, typename Traits::unspecialised> : std::false_type {};

/* A type that the interface has only named, in swig::traits, is found by that name. */
template <class T> void describe_by_name(T *) { swig::traits_info<Plain<T>>::type_info(); }
template <class T> void describe_by_name(T **) { swig::traits_info<Plain<T>>::type_info(); }

template <class T> struct Chosen<T, int> {
  static swig_type_info *descriptor() { return swig::traits_info<T>::type_info(); }
  static int load(QuaffHandle object, Held<T> &out) { return load_by<T>(object, out, Prefer<2>()); }
  static QuaffHandle cast(const T &value) { return cast_by<T>(value, Prefer<1>()); }
  template <class Same = T, If<!IsSpecialised<swig::traits_from<Same>>::value> = 0>
  static auto give(T &value) -> decltype(Convert<Same>::give(value)) {
    describe_by_name(static_cast<T *>(nullptr));
    return Convert<Same>::give(value);
  }

private:
  template <class Same, If<IsSpecialised<swig::traits_asptr<Same>>::value> = 0> static int load_by(QuaffHandle object, Held<T> &out, Prefer<2>) {
    T *pointer = nullptr;
    int result = swig::traits_asptr<Same>::asptr(object, &pointer);
    if (!SWIG_IsOK(result) || !pointer) return SWIG_IsOK(result) ? SWIG_NullReferenceError : result;
    if (SWIG_IsNewObj(result)) {
      std::unique_ptr<T> made(pointer);
      out.emplace(pass(*made));
    } else {
      out.borrow(pointer);
    }
    return result & QUAFF_LOOSE;
  }
  template <class Same, If<IsSpecialised<swig::traits_asval<Same>>::value> = 0> static int load_by(QuaffHandle object, Held<T> &out, Prefer<1>) {
    int result = swig::traits_asval<Same>::asval(object, &out.emplace());
    return SWIG_IsOK(result) ? result & QUAFF_LOOSE : result;
  }
  template <class Same> static int load_by(QuaffHandle object, Held<T> &out, Prefer<0>) {
    describe_by_name(static_cast<T *>(nullptr));
    return Convert<Same>::load(object, out);
  }

  template <class Same, If<IsSpecialised<swig::traits_from<Same>>::value> = 0> static QuaffHandle cast_by(const T &value, Prefer<1>) {
    return swig::traits_from<Same>::from(value);
  }
  template <class Same> static QuaffHandle cast_by(const T &value, Prefer<0>) {
    describe_by_name(static_cast<T *>(nullptr));
    return Convert<Same>::cast(value);
  }
};

} // namespace
} // namespace quaff
