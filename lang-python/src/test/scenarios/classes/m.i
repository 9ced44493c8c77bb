// flags: -c++ -- -std=c++17
%module m
%feature("flatnested") Outer::Inner;
%rename(to_int) Number::operator int;
%rename(Origin) geo::Vec::Vec();
%copyctor Left;
%warnfilter(325) Outer::Skipped;
%inline %{
namespace geo {
struct Vec {
  int x;
  Vec() : x(0) {}
  Vec(int start) : x(start) {}
  Vec operator+(const Vec &other) const { return x + other.x; }
  Vec operator-() const { return -x; }
  Vec &operator+=(int step) { x += step; return *this; }
  bool operator==(const Vec &other) const { return x == other.x; }
  int operator()(int factor) const { return x * factor; }
  explicit operator bool() const { return x != 0; }
  friend int peek(const Vec &v) { return v.x; }
};
typedef Vec Alias;
inline namespace v2 { int length(Alias v) { return v.x; } }
}
struct Number { operator int() const { return 7; } };

struct Root { virtual ~Root() {} int root = 1; virtual int id() const { return 0; } };
struct Left : virtual Root { int left = 2; };
struct Right : virtual Root { int right = 3; int id() const override { return 30; } };
struct Both : Left, Right { using Left::left; };
int right_of(const Right *r) { return r->right; }
int root_of(Root &r) { return r.root + r.id(); }

struct Abstract { virtual ~Abstract() {} virtual int f() = 0; };
struct StillAbstract : Abstract {};
struct Concrete : StillAbstract { int f() override { return 5; } };
struct NeedsArgument { NeedsArgument(int) {} };
struct NoDefault { NeedsArgument part; };
struct Inherits : NeedsArgument { using NeedsArgument::NeedsArgument; };

class Hidden { protected: int secret(int x) { return x + 1; } };
struct Shown : Hidden { using Hidden::secret; int secret() { return 0; } };

struct Statics {
  static inline int count = 3;
  static const int LIMIT = 9;
  enum Kind { ONE = 1 };
  enum class Wide : unsigned long long { TOP = 1ULL << 63 };
  static Wide same(Wide w) { return w; }
};
struct Outer { struct Inner { int depth = 2; }; struct Skipped {}; Inner inner; };

const char *pick(int) { return "int"; }
const char *pick(long long) { return "long long"; }
const char *pick(double) { return "double"; }
const char *pick(bool) { return "bool"; }
const char *pick(const char *) { return "text"; }
const char *pick(Root *) { return "Root"; }
const char *pick(Left *) { return "Left"; }
int literal(int a, int b = 20, bool c = true) { return a + b + c; }
int computed(geo::Vec v = geo::Vec(4), int scale = Statics::LIMIT) { return v.x * scale; }

struct Target { int value = 6; int doubled() { return 2 * value; } };
struct Handle { Target target; Target *operator->() { return &target; } };
int Target::*member_pointer() { return &Target::value; }
int through(Target &t, int Target::*member) { return t.*member; }
%}
