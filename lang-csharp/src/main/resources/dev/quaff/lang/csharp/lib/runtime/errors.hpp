/* Turns the C++ exception that is being handled into a pending one. */
namespace quaff {

/* A C# exception on its way through C++ frames, which may be those of another module. */
class ManagedError : public std::exception {
public:
  /* Null if there is only a text. */
  std::shared_ptr<void> handle;
};

#ifdef QUAFF_EXCEPTIONS
SWIGINTERN QUAFF_COLD void raise_current() {
  try {
    throw;
  } catch (const ManagedError &error) {
    if (error.handle) {
      Quaff_Ask(QUAFF_SET_PENDING, error.handle.get());
    } else {
      SWIG_CSharpSetPendingException(SWIG_CSharpApplicationException, error.what());
    }
  } catch (...) {
    /* Code that has left a pending exception may throw anything, only to get out. */
    if (!Quaff_Ask(QUAFF_IS_PENDING, nullptr)) {
      const char *what = "";
      int code = describe_exception(&what);
      SWIG_CSharpSetPendingException(code, what);
    }
  }
}
#endif

} // namespace quaff
