/* The C++ half of an object whose virtual methods a Go value may override. */
#include <vector>

namespace quaff {
class Upcall;
}

namespace Swig {
/* This keeps the linker from taking these classes for those of a module that SWIG made. */
inline namespace quaff_abi {

typedef quaff::Panic DirectorException;

/* It keeps its Go value alive for as long as it lives itself. */
class Director {
public:
  typedef void (*SwigCallback)();

  Director() : overrider(0), release(nullptr) {}
  Director(const Director &) = delete;
  virtual ~Director() {
    if (overrider) release(overrider);
  }

  /* The callbacks end in a null. */
  void swig_connect(uintptr_t handle, void (*releaser)(uintptr_t), const SwigCallback *all, const bool *overrides) {
    overrider = handle;
    release = releaser;
    for (; *all; ++all) callbacks.push_back(*overrides++ ? *all : nullptr);
  }

  uintptr_t swig_overrider() const { return overrider; }
  bool swig_overrides(int number) const { return overrider && callbacks[static_cast<size_t>(number)]; }

private:
  friend class quaff::Upcall;

  uintptr_t overrider;
  void (*release)(uintptr_t);
  std::vector<SwigCallback> callbacks;
};

} // namespace quaff_abi
} // namespace Swig

namespace quaff {

/* One call of an overrider. */
class Upcall {
public:
  Upcall(const Swig::Director &director, int number) : take_error(nullptr), director(director), number(number), thrown(0) {}

  template <class Result> bool open() const { return director.swig_overrides(number); }

  template <class Result, class... Arguments> Result call(Arguments... arguments) {
    return invoke(static_cast<Result *>(nullptr), arguments...);
  }

  /* Carries on in C++ the overrider's panic, if it had one. */
  void check() {
    if (!thrown) return;
    Panic panic("a Go method that overrides a C++ one has panicked");
    void (*release)(uintptr_t) = director.release;
    panic.thrown.reset(new uintptr_t(thrown), [release](uintptr_t *handle) {
      if (*handle) release(*handle);
      delete handle;
    });
    QUAFF_THROW(panic);
  }

  /* Does the same for the error that a conversion has filed. */
  [[noreturn]] void fail() {
    Text<char> message;
    message.chars = take_error().message;
    QUAFF_THROW(Panic(message.chars ? message.chars : ""));
  }

  /* Go frees no object by itself. */
  void holds_result() {}

  /* Inside a catch block: tells of a panic that a noexcept method cannot pass on. */
  void report() { fputs("a Go method that overrides a noexcept one has panicked\n", stderr); }

  /* Each module has errors of its own, but the linker may merge these methods with another's. */
  swig_error (*take_error)();

private:
  template <class Result, class... Arguments> Result invoke(Result *, Arguments... arguments) {
    return cross<Result>(arguments...);
  }

  template <class Result, class... Arguments> Result cross(Arguments... arguments) {
    typedef Result (*Function)(Arguments..., uintptr_t, uintptr_t *);
    return reinterpret_cast<Function>(director.callbacks[static_cast<size_t>(number)])(arguments..., director.overrider, &thrown);
  }

  /* A string comes as a copy from malloc. */
  template <class... Arguments> _gostring_ invoke(_gostring_ *, Arguments... arguments) {
    _gostring_ result = cross<_gostring_>(arguments...);
    text.chars = result.p;
    return result;
  }

  const Swig::Director &director;
  int number;
  uintptr_t thrown;
  Text<char> text;
};

SWIGINTERN swig_error take_pending() { return Quaff_TakeError(Quaff_Enter()); }

} // namespace quaff

#define QUAFF_UPCALL_LOCALS quaff_upcall.take_error = quaff::take_pending
#define QUAFF_THROW_PURE_VIRTUAL(name) QUAFF_THROW(quaff::Panic("Attempted to invoke pure virtual method " name))
