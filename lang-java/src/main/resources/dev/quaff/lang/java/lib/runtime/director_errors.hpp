/* Java exceptions in C++. Each of these clears the thread's pending exception. */
#include <algorithm>

namespace Swig {
/* SWIG's modules in the same process have other classes of these names. */
inline namespace quaff_abi {

class LocalRefGuard {
public:
  LocalRefGuard(JNIEnv *jenv, jobject object) : jenv(jenv), object(object) {}
  LocalRefGuard(const LocalRefGuard &) = delete;
  ~LocalRefGuard() {
    if (object) jenv->DeleteLocalRef(object);
  }

private:
  JNIEnv *jenv;
  jobject object;
};

class JavaExceptionMessage {
public:
  JavaExceptionMessage(JNIEnv *jenv, jthrowable error) {
    jenv->ExceptionClear();
    if (!error) return;
    jclass type = jenv->GetObjectClass(error);
    LocalRefGuard type_guard(jenv, type);
    jobject string = jenv->CallObjectMethod(error, jenv->GetMethodID(type, "getMessage", "()Ljava/lang/String;"));
    if (jenv->ExceptionCheck()) {
      jenv->ExceptionClear();
    } else if (string) {
      LocalRefGuard string_guard(jenv, string);
      text.chars = Quaff_CopyJavaString(jenv, static_cast<jstring>(string), &text.size);
    }
  }

  const char *message(const char *otherwise = "the Java exception has no message") const {
    return text.chars ? text.chars : otherwise;
  }

private:
  quaff::Text<char> text;
};

/* Whether an exception is of a class, whose name may have dots. */
inline bool ExceptionMatches(JNIEnv *jenv, jthrowable error, const char *class_name) {
  std::string name = class_name;
  std::replace(name.begin(), name.end(), '.', '/');
  for (;;) {
    jenv->ExceptionClear();
    if (jclass type = jenv->FindClass(name.c_str())) {
      LocalRefGuard guard(jenv, type);
      return error && jenv->IsInstanceOf(error, type);
    }
    /* It may be a nested class. */
    size_t slash = name.rfind('/');
    if (slash == std::string::npos) {
      jenv->ExceptionClear();
      return false;
    }
    name[slash] = '$';
  }
}

/* Carries an overrider's exception through C++. */
class DirectorException : public quaff::JavaError {
public:
  DirectorException(const char *message = "Unspecified DirectorException message") : text(message) {}

  DirectorException(JNIEnv *jenv, jthrowable error) : DirectorException() {
    text = JavaExceptionMessage(jenv, error).message(text.c_str());
    JavaVM *vm = nullptr;
    if (error && jenv->GetJavaVM(&vm) == JNI_OK) {
      thrown.reset(jenv->NewGlobalRef(error), [vm](jobject global) {
        if (JNIEnv *current = quaff::attach(vm)) current->DeleteGlobalRef(global);
      });
    }
  }

  const char *what() const noexcept override { return text.c_str(); }

  void throwException(JNIEnv *jenv) const override {
    if (thrown) {
      jenv->ExceptionClear();
      jenv->Throw(static_cast<jthrowable>(thrown.get()));
    } else {
      SWIG_JavaThrowException(jenv, SWIG_JavaRuntimeException, what());
    }
  }
  void raiseJavaException(JNIEnv *jenv) const { throwException(jenv); }

  [[noreturn]] static void raise(JNIEnv *jenv, jthrowable error) { QUAFF_THROW(DirectorException(jenv, error)); }

private:
  std::string text;
  std::shared_ptr<std::remove_pointer<jobject>::type> thrown;
};

} // namespace quaff_abi
} // namespace Swig

#define QUAFF_THROW_PURE_VIRTUAL(name) QUAFF_THROW(Swig::DirectorException("Attempted to invoke pure virtual method " name))
