/* Errors that cross between the language and C++. */
#include <string>

namespace quaff {

/* Keeps a value of the language alive. Copies share it. */
class Kept {
  struct Root {
    explicit Root(QuaffHandle value) : value(Quaff_Retain(value)) {}
    ~Root() { Quaff_Release(value); }
    QuaffHandle value;
  };
  std::shared_ptr<Root> root;

public:
  explicit Kept(QuaffHandle value) : root(std::make_shared<Root>(value)) {}
  QuaffHandle get() const { return root->value; }
};

/* Carries an error of the language through C++ frames, to the wrapper that the language called. */
class ForeignError : public std::exception {
public:
  ForeignError(QuaffHandle raised, const std::string &text) : raised(raised), text(text) {}
  ForeignError(int code, const std::string &text) : ForeignError(Quaff_NewError(code, text.c_str()), text) {}
  const char *what() const noexcept override { return text.c_str(); }
  /* It lasts as long as this exception. */
  QuaffHandle getError() const { return raised.get(); }

private:
  Kept raised;
  std::string text;
};

#ifdef QUAFF_EXCEPTIONS
/* Inside a catch block: the value to raise for the C++ exception, once the block has been left. */
SWIGINTERN QUAFF_COLD QuaffHandle current_error() {
  /* A thread that is cancelled unwinds by an exception that is not C++'s. */
  if (!std::current_exception()) throw;
  try {
    try {
      throw;
    } catch (const ForeignError &error) {
      return Quaff_NewAlias(error.getError());
    } catch (const std::string &text) {
      return Quaff_NewError(SWIG_RuntimeError, text.c_str());
    } catch (...) {
      const char *what = "";
      int code = classify_exception(&what);
      return Quaff_NewError(code, what);
    }
  } catch (...) {
    return Quaff_NewError(SWIG_UnknownError, "a C++ exception of an unknown type was thrown");
  }
}
#endif

} // namespace quaff
