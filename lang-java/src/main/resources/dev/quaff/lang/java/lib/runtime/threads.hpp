/* Reaches the JVM from any thread. */
#if defined(SWIG_JAVA_USE_THREAD_NAME) && !defined(_WIN32)
#include <pthread.h>
#endif

namespace quaff {

/* A thread of C++'s own is attached when it first calls Java, and stays so until it ends. It is a
   daemon, so that it does not hold up the JVM's exit. This gives null once the JVM is gone. */
inline JNIEnv *attach(JavaVM *vm) {
  struct Attachment {
    JavaVM *vm;
    ~Attachment() { vm->DetachCurrentThread(); }
  };
  void *found = nullptr;
  if (vm->GetEnv(&found, JNI_VERSION_1_6) == JNI_OK) return static_cast<JNIEnv *>(found);
  JavaVMAttachArgs arguments = {JNI_VERSION_1_6, nullptr, nullptr};
#if defined(SWIG_JAVA_USE_THREAD_NAME) && !defined(_WIN32)
  char name[64];
  if (pthread_getname_np(pthread_self(), name, sizeof name) == 0) arguments.name = name;
#endif
#ifdef __ANDROID__
  JNIEnv *jenv = nullptr;
#else
  void *jenv = nullptr;
#endif
  if (vm->AttachCurrentThreadAsDaemon(&jenv, &arguments) != JNI_OK) return nullptr;
#ifndef SWIG_JAVA_NO_DETACH_CURRENT_THREAD
  static thread_local Attachment attachment QUAFF_UNUSED = {vm};
#endif
  return static_cast<JNIEnv *>(jenv);
}

/* Sets aside the thread's pending exception, since Java cannot be called while there is one. */
class Suspension {
public:
  Suspension() : jenv(nullptr), pending(nullptr) {}
  Suspension(const Suspension &) = delete;
  void begin(JNIEnv *env) {
    jenv = env;
    pending = jenv->ExceptionOccurred();
    if (pending) jenv->ExceptionClear();
  }
  ~Suspension() {
    if (pending) {
      if (!jenv->ExceptionCheck()) jenv->Throw(pending);
      jenv->DeleteLocalRef(pending);
    }
  }

private:
  JNIEnv *jenv;
  jthrowable pending;
};

} // namespace quaff
