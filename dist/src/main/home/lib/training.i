/* The launcher runs this once, to fill the JVM's archive. It should touch every part of the compiler. */
%module(directors="1", docstring="Training") training
%include <std_string.i>
%include <std_vector.i>
%include <std_shared_ptr.i>
%include <typemaps.i>
%shared_ptr(geometry::Point)
%feature("director") Shape;
%feature("autodoc", "1") Shape::area;
%rename("%(undercase)s", %$isfunction, regextarget=1) "^make";
#ifdef SWIGPYTHON
%pythonappend makeShape %{ val.made = True %}
%pythoncode %{
ready = True
%}
#endif
%newobject makeShape;
%exception Shape::scale { try { $action } catch (int) { SWIG_fail; } }
%apply int *OUTPUT { int *count };
#define LIMIT (4 * 1024 - 1)
#define TITLE "training"
#if defined(LIMIT) && LIMIT > 1
#endif

namespace geometry {
enum class Kind { ROUND, SQUARE = 2 };
typedef double Length;
struct Point { Length x, y; char label[8]; static int made; };

class Shape {
public:
  virtual ~Shape();
  virtual double area() const = 0;
  virtual std::string name(const std::string &prefix = "") const;
  void scale(double factor = 2);
  void scale(const Point &factors);
  bool operator==(const Shape &other) const;
  Point centre;
};

template <class T> struct Box : Shape { T value; double area() const; };
template <class T> struct Box<T *> { T *pointer; };
Shape *makeShape(Kind kind, const std::vector<double> &sizes, int *count, int (*filter)(int));
extern int tolerance;
}

%inline %{
#include <string>
/** A class that is seen whole, and so \b copied. */
struct Pair { int first; std::string second; };
%}

%extend geometry::Point { double length() { return $self->x; } }
%template(IntBox) geometry::Box<int>;
%template(Sizes) std::vector<double>;
