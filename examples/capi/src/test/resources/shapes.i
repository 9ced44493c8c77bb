%module shapes
%include <std_string.i>
%include <std_vector.i>

%inline %{
#include <stdexcept>
#include <string>
#include <vector>

#define LIMIT 100
enum class Fill { NONE, SOLID = 4 };

struct Named {
  virtual ~Named() {}
  std::string name = "shape";
};

struct Shape {
  virtual ~Shape() {}
  virtual double area() const = 0;
};

class Box : public Named, public Shape {
public:
  explicit Box(double side) : Box(side, side) {}
  Box(double width, double height) : width(width), height(height) {
    if (width < 0) throw std::invalid_argument("a width is never negative");
  }
  double area() const override { return width * height; }
  Box scaled(double by = 2) const { return Box(width * by, height * by); }
  void measure(double *across) const { *across = width; }
  std::vector<double> sides() const { return {width, height}; }
  Fill fill = Fill::SOLID;

private:
  double width, height;
};

inline double area_of(const Shape &shape) { return shape.area(); }
inline const char *kind(int) { return "int"; }
inline const char *kind(const std::string &) { return "string"; }
%}

%template(Doubles) std::vector<double>;
