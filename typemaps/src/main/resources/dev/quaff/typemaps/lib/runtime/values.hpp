/* Holds, passes and copies C++ values. Where an interface cannot tell what a class allows, these
   templates ask the compiler, so that a wrapper compiles and fails only if it is called. */
#include <exception>
#include <memory>
#include <new>
#include <stdexcept>
#include <type_traits>
#include <typeinfo>
#include <utility>

#define QUAFF_TYPEOF(...) std::decay<decltype(__VA_ARGS__)>::type
#define SWIG_STD_MOVE(...) std::move(__VA_ARGS__)
#define SWIG_NULLPTR nullptr
#define SWIG_NOEXCEPT noexcept

#if __cplusplus >= 201703L
#define QUAFF_THROWS(...)
#else
#define QUAFF_THROWS(...) throw(__VA_ARGS__)
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define QUAFF_EXCEPTIONS 1
#define QUAFF_TRY try
#define QUAFF_CATCH(handler) \
  catch (...) {              \
    handler;                 \
  }
#define QUAFF_THROW(exception) throw exception
#else
#define QUAFF_TRY
#define QUAFF_CATCH(handler)
#define QUAFF_THROW(exception) abort()
#endif

/* Libraries built on LLVM or V8 are compiled without run-time type information. */
#if defined(__cpp_rtti) || defined(__GXX_RTTI) || defined(_CPPRTTI)
#define QUAFF_RTTI 1
#endif

/* A variable of a class that has no default constructor or no assignment. */
template <class T> class SwigValueWrapper {
public:
  SwigValueWrapper() : value(nullptr) {}
  SwigValueWrapper(const SwigValueWrapper &) = delete;
  ~SwigValueWrapper() { clear(); }

  template <class From> SwigValueWrapper &operator=(From &&from) {
    clear();
    value = ::new (static_cast<void *>(storage)) T(std::forward<From>(from));
    return *this;
  }

  /* What cannot be copied is offered for moving. */
  typedef typename std::conditional<std::is_constructible<T, T &>::value, T &, T &&>::type Reference;
  operator Reference() const { return static_cast<Reference>(*value); }
  T *operator&() const { return value; }

  /* Takes over an object from new, as the MOVE typemaps do. */
  static void reset(SwigValueWrapper &wrapper, T *object) {
    wrapper.clear();
    wrapper.value = object;
  }

private:
  void clear() {
    if (static_cast<void *>(value) == storage) {
      value->~T();
    } else {
      std::default_delete<T>()(value);
    }
    value = nullptr;
  }

  T *value;
  alignas(T) unsigned char storage[sizeof(T)];
};

template <class T> T SwigValueInit() { return T(); }

namespace quaff {

template <class T> using Identity = T;
template <bool Condition> using If = typename std::enable_if<Condition, int>::type;

template <class T>
using Local = typename std::conditional<std::is_default_constructible<T>::value &&
                                            std::is_move_assignable<T>::value,
                                        T, SwigValueWrapper<T>>::type;

/* A class asks for something that its definition forbids. */
struct Unsupported : std::logic_error {
  using std::logic_error::logic_error;
};

template <class T> T &value(T &local) { return local; }
template <class T> T &value(SwigValueWrapper<T> &local) { return *&local; }

/* Stands for a value that can be neither copied nor moved, so that code which would do so compiles. */
template <class T> struct Unmovable {
  Unmovable(const T &) {}
  operator T() const { QUAFF_THROW(Unsupported("this C++ type cannot be copied")); }
};

template <class T>
using Moved = typename std::conditional<
    std::is_move_constructible<T>::value, T &&,
    typename std::conditional<std::is_constructible<T, T &>::value, T &, Unmovable<T>>::type>::type;

/* A local that is read for the last time. */
template <class T> Moved<T> pass(T &local) { return static_cast<Moved<T>>(local); }
template <class T> Moved<T> pass(SwigValueWrapper<T> &local) { return pass(value(local)); }

template <class T>
using Copied = typename std::conditional<
    std::is_copy_constructible<T>::value, const T &,
    typename std::conditional<std::is_constructible<T, T &>::value, T &, Moved<T>>::type>::type;

/* An object as the source of a copy; or of a move, if it cannot be copied. */
template <class T> Copied<T> source(T &object) { return static_cast<Copied<T>>(object); }

template <class T> typename std::remove_reference<T>::type *address(T &&object) {
  return std::addressof(object);
}

template <int Level> struct Prefer : Prefer<Level - 1> {};
template <> struct Prefer<0> {};

template <class To, class From>
auto assign(To &to, From &from, Prefer<2>) -> decltype(void(to = from)) {
  to = from;
}
template <class To, class From>
auto assign(To &to, From &from, Prefer<1>) -> decltype(void(to = std::move(from))) {
  to = std::move(from);
}
template <class To, class From> void assign(To &, From &, Prefer<0>) {
  QUAFF_THROW(Unsupported("this C++ type has no assignment"));
}

/* Copies, or moves what cannot be copied. */
template <class To, class From> void assign(To &to, From &&from) { assign(to, from, Prefer<2>()); }
template <class T> void assign(SwigValueWrapper<T> &to, T &from) { to = source(from); }
template <class T, size_t Size, class From> void assign(T (&to)[Size], From *from) {
  for (size_t at = 0; at < Size; ++at) {
    assign(to[at], from[at]);
  }
}

/* A variable of a type that the interface does not define, as the source of a copy. */
template <class T, If<std::is_constructible<typename std::remove_cv<T>::type, const T &>::value> = 0>
const T &original(const T &variable) { return variable; }
template <class T, If<!std::is_constructible<typename std::remove_cv<T>::type, const T &>::value> = 0>
typename std::conditional<std::is_move_constructible<T>::value, T, Unmovable<T>>::type original(const T &) {
  QUAFF_THROW(Unsupported("this C++ type cannot be copied"));
}

/* Assigns to such a variable. A plain value is stored as bytes, since no reference binds to a packed member. */
#define QUAFF_STORE(place, ...)                                                                           \
  (quaff::IsPlain<typename QUAFF_TYPEOF(place)>::value                                                    \
       ? quaff::store_bytes<typename QUAFF_TYPEOF(place)>((void *)&place, __VA_ARGS__, quaff::Prefer<1>()) \
       : quaff::store_object(place, __VA_ARGS__))

template <class T>
using IsPlain = std::integral_constant<bool, std::is_trivially_copy_assignable<T>::value &&
                                                 std::is_trivially_copy_constructible<T>::value>;
template <class T, class From, If<IsPlain<T>::value> = 0> void store_bytes(void *place, From &&from, Prefer<1>) {
  const T value = from;
  memcpy(place, std::addressof(value), sizeof value);
}
template <class T, class From> void store_bytes(void *, From &&, Prefer<0>) {}
template <class T, class From> void store_object(const T &place, From &&from) { assign(const_cast<T &>(place), from); }

template <class T> auto try_assign(T &to, T &from, Prefer<1>) -> decltype(void(to = std::move(from)), true) {
  return to = std::move(from), true;
}
template <class T> bool try_assign(T &, T &, Prefer<0>) { return false; }

template <class T> static auto create(Prefer<1>) -> decltype(new T()) { return new T(); }
template <class T> static T *create(Prefer<0>) {
  QUAFF_THROW(Unsupported("this C++ class has no default constructor"));
}
template <class T> static T *create() { return create<T>(Prefer<1>()); }

#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdelete-non-virtual-dtor"
#endif
template <class T> static auto destroy(T *object, Prefer<1>) -> decltype(delete object) { delete object; }
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
template <class T> static void destroy(T *, Prefer<0>) {}
template <class T> static QUAFF_NOINLINE void release(void *object) { destroy(static_cast<T *>(object), Prefer<1>()); }
template <class T> static void destroy(T *object) { release<T>((void *)object); }

/* An object as one of its bases. */
template <class Base> Base *as(Base *object) { return object; }
template <class Base> const Base *as(const Base *object) { return object; }

/* What a director's method gives when its overrider has failed and it must return all the same. */
template <class T> auto neutral(Prefer<1>) -> decltype(T()) { return T(); }
template <class T> T neutral(Prefer<0>) { std::terminate(); }

/* The plain pointer at the end of a chain of operator->. */
template <class T> T *arrow(T *pointer, Prefer<1>) { return pointer; }
template <class T>
auto arrow(T &&pointer, Prefer<0>) -> decltype(arrow(pointer.operator->(), Prefer<1>())) {
  return arrow(pointer.operator->(), Prefer<1>());
}
template <class T> auto arrow(T &pointer) -> decltype(arrow(pointer, Prefer<1>())) {
  return arrow(pointer, Prefer<1>());
}

/* A smart pointer for reading through: const, if it then still has an operator->. */
template <class T, class = decltype(std::declval<const T &>().operator->())>
const T &readable(T *pointer, Prefer<1>) { return *pointer; }
template <class T> T &readable(T *pointer, Prefer<0>) { return *pointer; }
template <class T> auto reading(T *pointer) -> decltype(readable(pointer, Prefer<1>())) {
  return readable(pointer, Prefer<1>());
}

/* A new shared pointer to an object, which deletes it only if it owns it. */
template <class Shared> static void *share(void *object, int owned) {
  typedef typename Shared::element_type Element;
  return new Shared(static_cast<Element *>(object), [owned](Element *held) {
    if (owned) {
      destroy(held);
    }
  });
}

#ifdef QUAFF_EXCEPTIONS
/* Inside a catch block: gives the error code and the text of the exception that is being handled.
   What is no std::exception is thrown on. */
SWIGINTERN int classify_exception(const char **what) {
  try {
    throw;
  } catch (const std::bad_alloc &error) {
    *what = error.what();
    return SWIG_MemoryError;
  } catch (const std::out_of_range &error) {
    *what = error.what();
    return SWIG_IndexError;
  } catch (const std::overflow_error &error) {
    *what = error.what();
    return SWIG_OverflowError;
  } catch (const std::bad_cast &error) {
    *what = error.what();
    return SWIG_TypeError;
  } catch (const Unsupported &error) {
    *what = error.what();
    return SWIG_TypeError;
  } catch (const std::invalid_argument &error) {
    *what = error.what();
    return SWIG_ValueError;
  } catch (const std::domain_error &error) {
    *what = error.what();
    return SWIG_ValueError;
  } catch (const std::length_error &error) {
    *what = error.what();
    return SWIG_ValueError;
  } catch (const std::range_error &error) {
    *what = error.what();
    return SWIG_ValueError;
  } catch (const std::exception &error) {
    *what = error.what();
    return SWIG_RuntimeError;
  } catch (const char *text) {
    *what = text ? text : "";
    return SWIG_RuntimeError;
  }
}
#endif

} // namespace quaff
