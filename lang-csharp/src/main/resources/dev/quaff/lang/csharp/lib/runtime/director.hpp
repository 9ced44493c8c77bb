/* The C++ half of an object whose virtual methods C# may override. */
#include <algorithm>
#include <mutex>
#include <vector>

namespace quaff {
class Upcall;
}

namespace Swig {
/* SWIG's modules in the same process have other classes of these names. */
inline namespace quaff_abi {

/* Carries an overrider's exception through C++. */
class DirectorException : public quaff::ManagedError {
public:
  DirectorException(const std::string &message) : text(message) {}

  /* Takes over a handle to an exception. */
  DirectorException(Quaff_Server *server, void *exception) {
    if (char *message = *server ? static_cast<char *>((*server)(QUAFF_GET_MESSAGE, exception)) : nullptr) {
      text = message;
      Quaff_FreeShared(message);
    }
    handle.reset(exception, [server](void *held) {
      if (*server) (*server)(QUAFF_FREE_HANDLE, held);
    });
  }

  const char *what() const noexcept override { return text.c_str(); }

private:
  std::string text;
};

/* It keeps its own module's server, since the linker may merge these methods with another module's. */
class Director : public quaff::Retainable {
public:
  Director() : server(nullptr), proxy(nullptr), pin(nullptr), holders(0) {}
  Director(const Director &) = delete;

  virtual ~Director() {
    if (pin) ask(QUAFF_FREE_HANDLE, pin);
    if (proxy) ask(QUAFF_FREE_HANDLE, proxy);
  }

  /* The handle is weak. An upcall is null if the proxy's class does not override its method. */
  void swig_connect(Quaff_Server *own_server, void *handle, void **functions, size_t count) {
    server = own_server;
    proxy = handle;
    upcalls.assign(functions, functions + count);
  }

  bool swig_overrides(int number) const { return proxy && *server && upcalls[static_cast<size_t>(number)]; }

  bool swig_retain() const override {
    if (std::none_of(upcalls.begin(), upcalls.end(), [](void *upcall) { return upcall != nullptr; })) return false;
    std::lock_guard<std::mutex> guard(lock);
    if (holders++ == 0) pin = ask(QUAFF_PIN, proxy);
    return true;
  }

  void swig_release() const override {
    std::lock_guard<std::mutex> guard(lock);
    if (--holders == 0) {
      ask(QUAFF_FREE_HANDLE, pin);
      pin = nullptr;
    }
  }

private:
  friend class quaff::Upcall;

  void *ask(Quaff_Request request, void *handle) const { return *server ? (*server)(request, handle) : nullptr; }

  Quaff_Server *server;
  void *proxy;
  std::vector<void *> upcalls;
  mutable std::mutex lock;
  mutable void *pin;
  mutable int holders;
};

} // namespace quaff_abi
} // namespace Swig

namespace quaff {

/* One call of an overrider. */
class Upcall {
public:
  Upcall(const Swig::Director &director, int number) : director(director), number(number), error(nullptr), holding(false) {}

  ~Upcall() {
    for (void *memory : lent) Quaff_FreeShared(memory);
    if (holding) director.ask(QUAFF_LET_GO, nullptr);
  }

  template <class Result> bool open() const { return director.swig_overrides(number); }

  template <class Result, class... Arguments> Result call(Arguments... arguments) {
    typedef Result(SWIGSTDCALL * Function)(Arguments..., void *, void **);
    return reinterpret_cast<Function>(director.upcalls[static_cast<size_t>(number)])(arguments..., director.proxy, &error);
  }

  /* Carries on in C++ the exception that the overrider threw, if it threw one. */
  void check() {
    if (error) QUAFF_THROW(Swig::DirectorException(director.server, error));
  }

  /* Does the same for the exception that a conversion has raised. */
  [[noreturn]] void fail() { QUAFF_THROW(Swig::DirectorException(director.server, director.ask(QUAFF_TAKE_PENDING, nullptr))); }

  /* Frees an argument when the call is over. */
  template <class T> T *lend(T *memory) {
    lent.push_back(memory);
    return memory;
  }

  /* The bridge keeps the overrider's result alive, and is to let go of it when this call is over. */
  void holds_result() { holding = true; }

  /* Inside a catch block: prints an exception that a noexcept method cannot pass on. */
  void report() {
#ifdef QUAFF_EXCEPTIONS
    try {
      throw;
    } catch (const ManagedError &thrown) {
      if (!thrown.handle) throw;
      director.ask(QUAFF_SET_PENDING, thrown.handle.get());
      director.ask(QUAFF_PRINT_PENDING, nullptr);
    }
#endif
  }

private:
  const Swig::Director &director;
  int number;
  void *error;
  bool holding;
  std::vector<void *> lent;
};

} // namespace quaff

#define QUAFF_UPCALL_LOCALS (void)0
#define QUAFF_THROW_PURE_VIRTUAL(name) QUAFF_THROW(Swig::DirectorException("Attempted to invoke pure virtual method " name))
