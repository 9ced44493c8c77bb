%module shapes
%rename("%(undercase)s", match$kind="function") "";
%rename("$ignore") geo::Shape::hidden;
#define SIDES (1 << 2)
namespace geo {
typedef double Length;
enum class Colour { Red, Green = 5, Blue };
struct Shape {
  virtual ~Shape();
  virtual Length totalArea(int scale = 1) const = 0;
  void hidden();
  static int count;
private:
  int secret;
};
template <class T, int N = 2> struct Box : Shape {
  Length totalArea(int scale = 1) const override;
  T sides[N];
};
template <class T> struct Box<T *, 2> { T *only; };
}
%template(IntBox) geo::Box<int>;
%template(PointerBox) geo::Box<char *>;
%extend geo::Shape { bool isBig() { return $self->totalArea() > 9; } }
