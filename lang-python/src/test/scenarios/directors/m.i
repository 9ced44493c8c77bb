// flags: -c++ -threads -- -fsanitize=address -pthread
%module(directors="1") m
%include <std_string.i>
%include <std_shared_ptr.i>
%feature("director");
%shared_ptr(Listener)
%ignore Keeper::shape;
%apply SWIGTYPE *DISOWN { Shape *adopted };
%inline %{
#include <memory>
#include <thread>
int destroyed;
struct Shape {
  virtual ~Shape() { ++destroyed; }
  virtual double area(double scale = 1) const = 0;
  virtual std::string name() const { return "shape"; }
  virtual const std::string &label(const Shape *) { static std::string none; return none; }
  virtual int quiet() noexcept { return 1; }
  int reveal() { return secret(); }
protected:
  virtual int secret() { return 10; }
};
double area_of(const Shape &shape) { return shape.area(2); }
std::string describe(Shape *shape) { return shape->name() + shape->label(shape); }
int call_quiet(Shape *shape) { return shape->quiet(); }
Shape *same(Shape *shape) { return shape; }
struct Keeper { std::unique_ptr<Shape> shape; void adopt(Shape *adopted) { shape.reset(adopted); } double area() { return shape->area(); } };
double in_thread(Shape *shape) { double area = 0; std::thread([&] { area = shape->area(); }).join(); return area; }

struct Listener { virtual ~Listener() { ++destroyed; } virtual int hear() { return 0; } };
struct Speaker { std::shared_ptr<Listener> listener; int speak() { return listener->hear(); } };
%}

