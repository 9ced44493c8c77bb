/* The base of the C++ subclasses through which the language overrides virtual methods. */
#define QUAFF_PURE_VIRTUAL(name) Swig::DirectorPureVirtualException::raise(name)
#define QUAFF_THROW_PURE_VIRTUAL(name) QUAFF_PURE_VIRTUAL(name)
#define QUAFF_PROTECTED(name) SWIG_exception_fail(SWIG_RuntimeError, "accessing protected member " name)
#define QUAFF_NEEDS_SUBCLASS(name) SWIG_exception_fail(SWIG_RuntimeError, "accessing abstract class or protected constructor of " name)

/* Throws if an overrider's result could not be converted. */
#define QUAFF_CHECK_RESULT(conversion, type)                                                                                  \
  do {                                                                                                                        \
    int quaff_code = (conversion);                                                                                            \
    if (quaff_code < 0) throw Swig::DirectorTypeMismatchException("in output value of type '" type "'", Quaff_ErrorCode(quaff_code)); \
  } while (0)

namespace Swig {
inline namespace quaff_abi {

class DirectorException : public quaff::ForeignError {
public:
  using quaff::ForeignError::ForeignError;
  const char *getMessage() const { return what(); }
};

class DirectorTypeMismatchException : public DirectorException {
public:
  explicit DirectorTypeMismatchException(const char *message = "", int code = SWIG_TypeError)
      : DirectorException(code, std::string("SWIG director type mismatch ") + message) {}
  [[noreturn]] static void raise(const char *message) { throw DirectorTypeMismatchException(message); }

  /* The kind is what SWIG_ErrorType gives. */
  typedef decltype(SWIG_ErrorType(0)) Kind;
  DirectorTypeMismatchException(Kind kind, const char *message) : DirectorTypeMismatchException(message, code_of(kind)) {}
  [[noreturn]] static void raise(Kind kind, const char *message) { throw DirectorTypeMismatchException(kind, message); }

private:
  static int code_of(Kind kind) {
    for (int code = SWIG_IOError; code >= SWIG_NullReferenceError; --code) {
      if (SWIG_ErrorType(code) == kind) return code;
    }
    return SWIG_TypeError;
  }
};

class DirectorMethodException : public DirectorException {
public:
  explicit DirectorMethodException(QuaffHandle raised) : DirectorException(raised, "SWIG director method error.") {}
  explicit DirectorMethodException(const char *message = "") : DirectorException(SWIG_RuntimeError, std::string("SWIG director method error. ") + message) {}
  template <class Cause> [[noreturn]] static void raise(Cause cause) { throw DirectorMethodException(cause); }
};

class DirectorPureVirtualException : public DirectorException {
public:
  explicit DirectorPureVirtualException(const char *message = "")
      : DirectorException(SWIG_RuntimeError, std::string("SWIG director pure virtual method called ") + message) {}
  [[noreturn]] static void raise(const char *message) { throw DirectorPureVirtualException(message); }
};

class Director : public quaff::ResultKeeper {
public:
  explicit Director(QuaffHandle self) : quaff_link{self, nullptr, 0} {}

  virtual ~Director() {
#ifdef QUAFF_DIRECTOR_ENDING
    /* The other half may still call the methods of the base. */
    QUAFF_DIRECTOR_ENDING(&quaff_link);
#endif
    if (QuaffInstance *instance = quaff_link.instance) {
      instance->link = nullptr;
      if (!instance->type->is_smart) instance->ptr = nullptr, instance->own = 0;
    }
    if (quaff_link.keeps_self) Quaff_Release(quaff_link.self);
  }

  QuaffHandle swig_get_self() const { return quaff_link.self; }

  /* Hands the object to C++, which then keeps its other half alive. */
  void swig_disown() const {
    if (quaff_link.instance) Quaff_SetOwned(quaff_link.instance, 0);
  }

  /* Keeps the object behind a pointer that an overrider returned, for as long as this director lasts. */
  void quaff_keep_object(QuaffHandle value) const {
    QuaffInstance spare, *instance = Quaff_InstanceOf(value, &spare);
    if (instance && instance->own && instance != quaff_link.instance) quaff_results[instance] = std::make_shared<quaff::Kept>(value);
  }

  mutable QuaffLink quaff_link;
};

} // namespace quaff_abi
} // namespace Swig

namespace quaff {

/* Ties a director that has just been constructed to the record of its other half. */
template <class T> static void adopt(QuaffInstance *instance, T *object) {
  if (Swig::Director *director = instance ? director_of(object) : nullptr) {
    director->quaff_link.instance = instance;
    instance->link = &director->quaff_link;
  }
}

/* The director of an object, if its other half is alive. That half should be given, so that the object keeps its identity. */
template <class T> static Swig::Director *linked_director(T *object) {
  Swig::Director *director = director_of(object);
  return director && director->quaff_link.instance ? director : nullptr;
}

/* Whether a call comes from the overrider's own object, and so is meant for the base's method. */
SWIGINTERN bool is_upcall(Swig::Director *director, QuaffHandle self) {
  QuaffInstance spare;
  return director && director->quaff_link.instance && director->quaff_link.instance == Quaff_InstanceOf(self, &spare);
}

} // namespace quaff
