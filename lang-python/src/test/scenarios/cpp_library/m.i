// flags: -c++ -- -Wno-deprecated-declarations
%module m
%include <attribute.i>
%include <factory.i>
%include <pyabc.i>
%include <std_vector.i>
%include <std_wstring.i>
%include <std_complex.i>
%include <std_sstream.i>
%include <std_auto_ptr.i>
%{
#include <boost/shared_ptr.hpp>
%}
%include <boost_shared_ptr.i>
%shared_ptr(Shared)
%auto_ptr(Circle)
%template(Ints) std::vector<int>;
%attribute(Person, int, age, get_age, set_age)
%attributestring(Person, std::string, name, get_name)
%attributeref(Person, int, height)
%newobject make_shape;
%factory(Shape *make_shape, Circle, Square)
%catches(std::length_error, std::exception) too_long;
%apply std::string &OUTPUT { std::string &filled };
%inline %{
class Person {
  int years = 1, size = 2;
public:
  int get_age() const { return years; }
  void set_age(int value) { years = value; }
  std::string get_name() const { return "Ada"; }
  int &height() { return size; }
};
struct Shape { virtual ~Shape() {} };
struct Circle : Shape {};
struct Square : Shape {};
Shape *make_shape(int sides) { return sides == 4 ? new Square : sides == 0 ? new Circle : new Shape; }
std::auto_ptr<Circle> old_circle() { return std::auto_ptr<Circle>(new Circle); }
struct Shared { int value = 3; };
boost::shared_ptr<const Shared> same_shared(boost::shared_ptr<const Shared> shared) { return shared; }
std::wstring same_wide(const std::wstring &text) { return text; }
std::string same_text(std::string text) { return text; }
void fill(std::string &filled) { filled = "full"; }
std::complex<double> conjugate(std::complex<double> z) { return std::conj(z); }
void print_to(std::ostream &out) { out << "C++"; }
int read_from(std::istream &in) { int value; in >> value; return value; }
void too_long() { throw std::length_error("long"); }
%}
