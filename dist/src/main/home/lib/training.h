/* The header that training.i wraps. */
#include <string>
#include <vector>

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
