%module classes
%include <std_string.i>
%nspace geometry::flat::Shape;
%apply SWIGTYPE EXCEPTION_BY_VAL { Fault };
%catches(Fault) throw_fault;
%catches(Other) throw_other;
%catches(int) throw_number;
%warnfilter(SWIGWARN_PARSE_KEYWORD) end;

%inline %{
struct Number {
  int value;
  Number(int value = 0) : value(value) {}
  Number operator+(const Number &other) const { return value + other.value; }
  Number operator+() const { return *this; }
  Number operator-(const Number &other) const { return value - other.value; }
  Number operator-() const { return -value; }
  Number operator%(int other) const { return value % other; }
  Number operator<<(int bits) const { return value << bits; }
  bool operator==(const Number &other) const { return value == other.value; }
  bool operator!=(const Number &other) const { return value != other.value; }
  bool operator<(const Number &other) const { return value < other.value; }
  int operator()(int factor) const { return value * factor; }
  std::string __str__() const { return "Number " + std::to_string(value); }
  int __getitem__(int bit) const { return value >> bit & 1; }
  void __setitem__(int bit, bool on) { value |= on << bit; }
};

struct Named {
  std::string name = "none";
  std::string shout() const { return name + "!"; }
  static int made;
  static int kind() { return 1; }
  static int size() { return 1; }
  enum class Case { UPPER = 4 };
};
int Named::made;
struct Counter : Named, Number {
  static int size;
  int end() { return 6; }
  int both(int) { return 1; }
  static int both() { return 2; }
};
int Counter::size = 2;
inline int value_of(const Number &number) { return number.value; }

struct Mute {
  int speak() { return 1; }
  Mute *self() { return this; }
};
struct Muter : Mute {};

namespace geometry { namespace flat {
struct Shape {
  enum { SIDES = 4 };
  static int area() { return 16; }
};
}}

inline const char *pick(int) { return "int"; }
inline const char *pick(double) { return "double"; }
inline const char *pick(const std::string &) { return "string"; }
inline const char *pick(bool) { return "bool"; }
inline const char *pick(Number *) { return "number"; }

struct Fault { int code; };
struct Other {};
inline void throw_fault() { throw Fault{42}; }
inline void throw_other() { throw Other(); }
inline void throw_number() { throw 7; }
inline int Number::*value_member() { return &Number::value; }
inline int read(const Number &number, int Number::*member) { return number.*member; }
%}
