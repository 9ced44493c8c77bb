/* The C++ half of an object whose virtual methods Java may override. */
#include <mutex>
#include <vector>

namespace quaff {
class Upcall;
}

namespace Swig {
/* SWIG's modules in the same process have other classes of these names. */
inline namespace quaff_abi {

class Director : public quaff::Retainable {
public:
  Director() : vm(nullptr), bridge(nullptr), self(nullptr), pin(nullptr), holders(0), released(false) {}
  Director(const Director &) = delete;

  virtual ~Director() {
    JNIEnv *jenv = vm ? quaff::attach(vm) : nullptr;
    if (!jenv) return;
    quaff::Suspension suspension;
    suspension.begin(jenv);
    if (jobject proxy = jenv->NewLocalRef(self)) {
      LocalRefGuard guard(jenv, proxy);
      jenv->CallVoidMethod(proxy, upcalls.back());
      if (jenv->ExceptionCheck()) jenv->ExceptionDescribe();
    }
    if (pin) jenv->DeleteGlobalRef(pin);
    jenv->DeleteWeakGlobalRef(self);
    jenv->DeleteWeakGlobalRef(bridge);
  }

  /* The method named by lister tells which of the virtual methods the proxy's class overrides. */
  void swig_connect(JNIEnv *jenv, jclass bridge_class, jobject proxy, const char *lister, bool owned_by_cpp) {
    jmethodID list = vm ? nullptr : jenv->GetMethodID(jenv->GetObjectClass(proxy), lister, "()[Ljava/lang/reflect/Method;");
    jobjectArray methods = list ? static_cast<jobjectArray>(jenv->CallObjectMethod(proxy, list)) : nullptr;
    if (jenv->ExceptionCheck() || !methods) return;
    upcalls.resize(static_cast<size_t>(jenv->GetArrayLength(methods)));
    for (size_t at = 0; at < upcalls.size(); ++at) {
      jobject method = jenv->GetObjectArrayElement(methods, static_cast<jsize>(at));
      LocalRefGuard guard(jenv, method);
      upcalls[at] = method ? jenv->FromReflectedMethod(method) : nullptr;
    }
    self = jenv->NewWeakGlobalRef(proxy);
    bridge = jenv->NewWeakGlobalRef(bridge_class);
    jenv->GetJavaVM(&vm);
    swig_java_change_ownership(jenv, proxy, !owned_by_cpp);
  }

  /* While C++ owns the object, the proxy must not be collected. */
  void swig_java_change_ownership(JNIEnv *, jobject, bool taken_by_java) {
    if (released == taken_by_java) {
      released = !taken_by_java;
      count_holder(released ? 1 : -1);
    }
  }

  bool swig_overrides(int number) const { return vm && upcalls[static_cast<size_t>(number)]; }

  /* A local reference to the proxy, or null. */
  jobject swig_get_self(JNIEnv *jenv) const { return self ? jenv->NewLocalRef(self) : nullptr; }

  bool swig_retain() const override {
    bool overridden = vm && std::any_of(upcalls.begin(), upcalls.end() - 1, [](jmethodID upcall) { return upcall != nullptr; });
    if (overridden) count_holder(1);
    return overridden;
  }
  void swig_release() const override { count_holder(-1); }

private:
  friend class quaff::Upcall;

  void count_holder(int change) const {
    JNIEnv *jenv = vm ? quaff::attach(vm) : nullptr;
    if (!jenv) return;
    std::lock_guard<std::mutex> guard(lock);
    holders += change;
    if (holders && !pin) {
      pin = jenv->NewGlobalRef(self);
    } else if (!holders && pin) {
      jenv->DeleteGlobalRef(pin);
      pin = nullptr;
    }
  }

  JavaVM *vm;
  jweak bridge;
  jweak self;
  std::vector<jmethodID> upcalls;
  mutable std::mutex lock;
  mutable jobject pin;
  mutable int holders;
  bool released;
};

} // namespace quaff_abi
} // namespace Swig

namespace quaff {

/* One call of an overrider. */
class Upcall {
public:
  Upcall(const Swig::Director &director, int number)
      : jenv(nullptr), self(nullptr), director(director), number(number), framed(false), holding(false) {}

  /* False if there is no overrider. A result that is a local reference must outlive the call. */
  template <class Result> bool open() {
    jenv = director.swig_overrides(number) ? attach(director.vm) : nullptr;
    if (!jenv) return false;
    suspension.begin(jenv);
    framed = !is_reference(static_cast<Tag<Result> *>(nullptr)) && jenv->PushLocalFrame(64) == 0;
    self = director.swig_get_self(jenv);
    return self != nullptr;
  }

  ~Upcall() {
    if (holding) let_go();
    if (self) jenv->DeleteLocalRef(self);
    if (framed) jenv->PopLocalFrame(nullptr);
  }

  template <class Result, class... Arguments> Result call(Arguments... arguments) {
    return invoke(static_cast<Result *>(nullptr), director.upcalls[static_cast<size_t>(number)], arguments...);
  }

  /* What the overrider threw is left for the feature director:except. */
  void check() {}

  /* The bridge keeps the overrider's result alive, and is to let go of it when this call is over. */
  void holds_result() { holding = true; }

  /* Carries on in C++ the exception that a conversion has raised. */
  [[noreturn]] void fail() { Swig::DirectorException::raise(jenv, jenv->ExceptionOccurred()); }

  /* Inside a catch block: prints an exception that a noexcept method cannot pass on. */
  void report() {
#ifdef QUAFF_EXCEPTIONS
    raise_current(jenv);
    jenv->ExceptionDescribe();
#endif
  }

  JNIEnv *jenv;
  jobject self;

private:
  template <class T> struct Tag;
  template <class T> static bool is_reference(Tag<T *> *) { return std::is_convertible<T *, jobject>::value; }
  static bool is_reference(void *) { return false; }

  void let_go() {
    Suspension own;
    own.begin(jenv);
    jclass bridge = static_cast<jclass>(jenv->NewLocalRef(director.bridge));
    Swig::LocalRefGuard guard(jenv, bridge);
    if (jmethodID hold = jenv->GetStaticMethodID(bridge, "swigHold", "(Ljava/lang/Object;)Ljava/lang/Object;")) {
      jenv->CallStaticObjectMethod(bridge, hold, static_cast<jobject>(nullptr));
    }
    if (jenv->ExceptionCheck()) jenv->ExceptionClear();
  }

#define QUAFF_INVOKER(Result, Kind)                                                               \
  template <class... Arguments> Result invoke(Result *, jmethodID method, Arguments... arguments) { \
    return jenv->Call##Kind##Method(self, method, arguments...);                                  \
  }
  QUAFF_INVOKER(void, Void)
  QUAFF_INVOKER(jboolean, Boolean)
  QUAFF_INVOKER(jbyte, Byte)
  QUAFF_INVOKER(jchar, Char)
  QUAFF_INVOKER(jshort, Short)
  QUAFF_INVOKER(jint, Int)
  QUAFF_INVOKER(jlong, Long)
  QUAFF_INVOKER(jfloat, Float)
  QUAFF_INVOKER(jdouble, Double)
  template <class Object, class... Arguments> Object *invoke(Object **, jmethodID method, Arguments... arguments) {
    return static_cast<Object *>(jenv->CallObjectMethod(self, method, arguments...));
  }

  const Swig::Director &director;
  int number;
  bool framed;
  bool holding;
  Suspension suspension;
};

} // namespace quaff

#define QUAFF_UPCALL_LOCALS                         \
  JNIEnv *jenv QUAFF_UNUSED = quaff_upcall.jenv; \
  jobject swigjobj QUAFF_UNUSED = quaff_upcall.self
