%module m
%include <std_string.i>
%include <std_vector.i>
%include <std_map.i>
%include <std_optional.i>
%include <std_variant.i>
%include <std_function.i>
%include <std_shared_ptr.i>
%include <typemaps.i>
%import "base.i"
%{
#include "base.h"
%}
%apply int *OUTPUT { int *rest };
%typemap(in) Secret "$1.n = PyObject_IsTrue($input);"
%typemap(in) Word "$1.n = (int)PyObject_Length($input);"
%typemap(pytyping) Word "bytes"
%template(Ints) std::vector<int>;
%template(Ages) std::map<std::string, int>;
%template() std::optional<double>;
%template() std::variant<int, std::string>;
%template() std::function<bool(int)>;
%shared_ptr(Shared)
%inline %{
struct Secret { int n; };
struct Word { int n; };
struct Shared {};
enum class Mode { ON, OFF };
int counter;
const double SCALE = 2;

struct Point : Base {
  Point(double x = 0, double y = 0) : x(x), y(y), id(1) {}
  Point operator+(const Point &other) const { return Point(x + other.x, y + other.y); }
  bool operator==(const Point &other) const { return x == other.x; }
  static Point origin() { return Point(); }
  std::string str() const { return "point"; }
  struct Inner {};
  double x, y;
  const int id;
  Inner inner;
};

std::string kind(double) { return "real"; }
int kind(int) { return 1; }
int kind(const std::string &) { return 2; }
int divide(int a, int b, int *rest) { *rest = a % b; return a / b; }
std::vector<int> doubled(const std::vector<int> &all) { return {2 * all[0]}; }
std::map<std::string, int> ages() { return {{"a", 1}}; }
std::optional<double> half(std::optional<double> n) { return n ? std::optional<double>(*n / 2) : n; }
std::variant<int, std::string> either(Mode mode) { return mode == Mode::ON ? 1 : 0; }
bool ask(std::function<bool(int)> test) { return test(1); }
std::shared_ptr<Shared> share() { return std::make_shared<Shared>(); }
int guess(Secret secret, Word word) { return secret.n + word.n; }
%}
%pythoncode %{
def helper():
    return 1
%}
