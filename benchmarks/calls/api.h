/* The API that the call benchmark wraps. Each function does next to nothing, so the time is the binding's. */
#include <string>
#include <vector>

struct Point {
  double x, y;
  Point(double across, double up) : x(across), y(up) {}
  double dot(const Point &other) const { return x * other.x + y * other.y; }
  Point twice() const { return Point(2 * x, 2 * y); }
};

inline void nothing() {}
inline int add(int left, int right) { return left + right; }
inline double mix(int a, double b, long long c, float d, short e, unsigned f) { return a + b + static_cast<double>(c) + d + e + f; }

inline int kind(const Point &) { return 1; }
inline int kind(int) { return 2; }
inline int kind(double) { return 3; }
inline int kind(const std::string &) { return 4; }

inline std::string echo(const std::string &text) { return text; }

inline double total(const std::vector<double> &values) {
  double sum = 0;
  for (double value : values) sum += value;
  return sum;
}
