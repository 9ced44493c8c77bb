// flags: -c++ -- -fsanitize=address
%module m
%include <std_string.i>
%include <std_unique_ptr.i>
%include <swigmove.i>
%unique_ptr(Part)
%newobject make;
%delobject destroy;
%nokeepalive Owner::shared;
%catches(Problem, int) declared;
%exceptionclass Special;
%apply SWIGTYPE MOVE { Token given };
%feature("ref") Counted "$this->count++;"
%feature("unref") Counted "if (--$this->count == 0) delete $this;"
%implicitconv Metres;
%typemap(freearg) int cleaned "++cleanups;"
%ignore Part::operator=;
%inline %{
#include <memory>
int alive, cleanups;
struct Part { int value = 7; Part() { ++alive; } Part(const Part &) { ++alive; } Part &operator=(const Part &) = default; ~Part() { --alive; } };
struct Owner { Part part; Part &get() { return part; } Part &shared() { static Part one; return one; } };
Part *make() { return new Part; }
void destroy(Part *part) { delete part; }
int by_reference(const Part &part) { return part.value; }
std::unique_ptr<Part> give() { return std::unique_ptr<Part>(new Part); }
int take(std::unique_ptr<Part> part) { return part->value; }
int consume(Part &&part) { return part.value; }

class Token {
  std::unique_ptr<int> held;
public:
  explicit Token(int value) : held(new int(value)) {}
  Token(Token &&) = default;
  int value() const { return held ? *held : -1; }
};
Token mint(int value) { return Token(value); }
int spend(Token token) { return token.value(); }
int hand_over(Token given) { return given.value(); }

void fail(int cleaned) {
  switch (cleaned) {
  case 0: throw std::out_of_range("index");
  case 1: throw std::invalid_argument("argument");
  case 2: throw std::bad_alloc();
  case 3: throw std::runtime_error("not UTF-8: \xff");
  default: throw 4.5;
  }
}
struct Problem { int code; };
struct Special : Problem {};
void declared(bool object) { if (object) throw Problem{3}; throw 4; }
struct Fragile { Fragile() { throw std::runtime_error("in a constructor"); } };
struct Counted { int count = 0; Part part; };
struct Metres { double size; Metres(double value) : size(value) {} explicit Metres(const char *) : size(0) {} };
double length(const Metres &metres) { return metres.size; }
int calm_endings;
struct Watcher { ~Watcher() { calm_endings += !PyErr_Occurred(); } };
template <class T> T same(T value) { return value; }
%}
%template(same_i8) same<signed char>;
%template(same_u8) same<unsigned char>;
%template(same_i16) same<short>;
%template(same_u16) same<unsigned short>;
%template(same_i32) same<int>;
%template(same_u32) same<unsigned>;
%template(same_i64) same<long long>;
%template(same_u64) same<unsigned long long>;
