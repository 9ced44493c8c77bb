/* Turns the C++ exception that is being handled into a Java one. */
namespace quaff {

/* A Java exception on its way through C++ frames, which may be those of another module. */
class JavaError : public std::exception {
public:
  virtual void throwException(JNIEnv *jenv) const = 0;
};

#ifdef QUAFF_EXCEPTIONS
SWIGINTERN QUAFF_COLD void raise_current(JNIEnv *jenv) {
  try {
    throw;
  } catch (const JavaError &error) {
    error.throwException(jenv);
  } catch (...) {
    /* Code that has raised a Java exception may throw anything, only to get out. */
    if (!jenv->ExceptionCheck()) {
      const char *what = "";
      int code = describe_exception(&what);
      SWIG_JavaThrowException(jenv, code, what);
    }
  }
}
#endif

} // namespace quaff
