%module classes
%include <std_string.i>
%rename("==") Number::operator ==;
%rename(CopiedNumber) Number::Number(const Number &);
%newobject Node::detach;
%apply SWIGTYPE *DISOWN { Shape *taken };
%catches(Fault, int) fail;
%{
#include <cstdio>
static int shape_count;
%}

%inline %{
struct Number {
  int value;
  Number(int value = 0) : value(value) {}
  Number(const Number &other) : value(other.value) {}
  Number &operator=(const Number &other) { return value = other.value, *this; }
  Number operator+(const Number &other) const { return value + other.value; }
  Number operator-(const Number &other) const { return value - other.value; }
  Number operator-() const { return -value; }
  bool operator==(const Number &other) const { return value == other.value; }
  int sum(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k) const { return a + b + c + d + e + f + g + h + i + j + k; }
  static int limit;
  static const int BITS = 32;
  static int parse(const std::string &text) { return std::stoi(text); }
  enum Sign { MINUS = -1 };
  enum class Base { HEX = 16 };
};
int Number::limit = 9;

struct Shape {
  Shape() { ++shape_count; }
  virtual ~Shape() { --shape_count; }
  virtual int area() const = 0;
  const int corners = 4;
};
struct Tagged {
  std::string tag = "none";
};
struct Square : Shape, Tagged {
  int side;
  explicit Square(int side) : side(side) {}
  int area() const override { return side * side; }
};
inline int live_shapes() { return shape_count; }
inline Shape *as_shape(Square *square) { return square; }
inline std::string tag_of(const Tagged &tagged) { return tagged.tag; }
inline void destroy(Shape *taken) { delete taken; }

inline const char *kind(int) { return "int"; }
inline const char *kind(double) { return "double"; }
inline const char *kind(Shape *) { return "shape"; }
inline const char *kind(const std::string &) { return "text"; }

typedef int (Shape::*Measure)() const;
inline Measure area_method() { return &Shape::area; }
inline int measure(const Shape &shape, Measure method) { return (shape.*method)(); }

struct Node {
  Node *next = nullptr;
  Number number;
  int marks[2] = {5, 6};
  Node *detach() {
    Node *taken = next;
    return next = nullptr, taken;
  }
};
inline int first(const int *numbers) { return numbers ? numbers[0] : -1; }

struct Fault {
  int code;
};
inline void fail(int code) { code > 0 ? throw Fault{code} : throw code; }

struct Journal {
  Number pages;
  ~Journal() { std::puts("closed last"); }
};
%}

%extend Number {
  int squared;
  static int spare;
}
%{
static int Number_squared_get(Number *self) { return self->value * self->value; }
static void Number_squared_set(Number *self, int) { self->value = 0; }
static int spare;
static int Number_spare_get() { return spare; }
static void Number_spare_set(int value) { spare = value + 1; }
%}
