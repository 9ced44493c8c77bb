/* The C++ helpers of the flat functions. */
#include <string>

#undef SWIG_fail
#define SWIG_fail return quaff_result()

namespace quaff {

template <class Action> class Exit {
public:
  explicit Exit(Action action) : action(action), armed(true) {}
  Exit(Exit &&other) : action(other.action), armed(other.armed) { other.armed = false; }
  ~Exit() { run(); }

  /* Runs the action now, and not again. */
  void run() {
    bool due = armed;
    armed = false;
    if (due) action();
  }

private:
  Action action;
  bool armed;
};

/* Runs some cleanup when the scope is left in any way. */
template <class Action> Exit<Action> on_exit(Action action) { return Exit<Action>(action); }

/* Whether an integer survives the way to another type and back. A class is trusted with any value. */
template <class To, class From, If<std::is_integral<To>::value && std::is_integral<From>::value> = 0>
bool fits(From value, Prefer<1>) {
  return static_cast<From>(static_cast<To>(value)) == value;
}
template <class To, class From> bool fits(const From &, Prefer<0>) { return true; }
template <class To, class From> bool fits(const From &value) { return fits<To>(value, Prefer<1>()); }

/* Deletes an argument that was moved from, if its proxy has given it up. */
template <class T> void destroy_if(T *object, std::true_type) { destroy(object); }
template <class T> void destroy_if(T *, std::false_type) {}

/* Text from malloc. */
template <class Char> struct Text {
  Text() : chars(nullptr), size(0) {}
  Text(const Text &) = delete;
  ~Text() { free(chars); }
  Char *chars;
  size_t size;
};

/* A director, as what holds one needs to see it. */
class Retainable {
public:
  /* Keeps the overrider alive until as many calls of swig_release. False if there is no overrider. */
  virtual bool swig_retain() const = 0;
  virtual void swig_release() const = 0;

protected:
  ~Retainable() {}
};

#ifdef QUAFF_RTTI
template <class T>
auto retainable(const T *object, Prefer<1>) -> decltype(dynamic_cast<const Retainable *>(object)) {
  return dynamic_cast<const Retainable *>(object);
}
#endif
inline const Retainable *retainable(const volatile void *, Prefer<0>) { return nullptr; }

/* C++ now owns an object, so any overrider of it must live as long. */
template <class T> T *surrendered(T *object) {
  if (const Retainable *director = retainable(object, Prefer<1>())) director->swig_retain();
  return object;
}

/* The shared pointer to give to C++: a proxy's own, or else a spare one that also holds its overrider. */
template <class Shared> Shared *lend(Shared *own, Shared &spare) {
  const Retainable *director = own ? retainable(own->get(), Prefer<1>()) : nullptr;
  if (!director || !director->swig_retain()) return own ? own : &spare;
  Shared keeper = *own;
  spare = Shared(own->get(), [keeper, director](typename Shared::element_type *) mutable {
    director->swig_release();
    keeper.reset();
  });
  return &spare;
}
template <class Shared, class ToConstant> ToConstant *lend(Shared *own, ToConstant &spare) {
  Shared other;
  spare = *lend(own, other);
  return &spare;
}

/* A new handle for a shared pointer. A handle never points to a constant. */
template <class Shared> Shared *hold(const Shared &pointer) { return pointer ? new Shared(pointer) : nullptr; }
template <class Shared, class ToConstant, If<!std::is_same<Shared, ToConstant>::value> = 0>
Shared *hold(const ToConstant &pointer) {
  return pointer ? new Shared(pointer, const_cast<typename Shared::element_type *>(pointer.get())) : nullptr;
}

#ifdef QUAFF_EXCEPTIONS
/* Inside a catch block: the language's code for the exception that is being handled, and its text. */
SWIGINTERN int describe_exception(const char **what) {
  try {
    throw;
  } catch (const std::bad_alloc &error) {
    *what = error.what();
    return SWIG_MemoryError;
  } catch (const std::bad_cast &error) {
    *what = error.what();
    return QUAFF_CODE_bad_cast;
  } catch (const std::invalid_argument &error) {
    *what = error.what();
    return QUAFF_CODE_invalid_argument;
  } catch (const std::length_error &error) {
    *what = error.what();
    return QUAFF_CODE_length_error;
  } catch (const std::out_of_range &error) {
    *what = error.what();
    return QUAFF_CODE_out_of_range;
  } catch (const std::range_error &error) {
    *what = error.what();
    return QUAFF_CODE_range_error;
  } catch (const std::overflow_error &error) {
    *what = error.what();
    return QUAFF_CODE_overflow_error;
  } catch (const std::underflow_error &error) {
    *what = error.what();
    return QUAFF_CODE_underflow_error;
  } catch (const std::exception &error) {
    *what = error.what();
  } catch (const std::string &text) {
    *what = text.c_str();
  } catch (const char *text) {
    *what = text ? text : "";
  } catch (...) {
    *what = "unknown exception";
  }
  return SWIG_RuntimeError;
}
#endif

} // namespace quaff
