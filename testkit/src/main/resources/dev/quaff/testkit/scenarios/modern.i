/* The standard library's vocabulary types are the language's own, and C++20's declarations are wrapped. */
%module m
%include <std_string.i>
%include <std_chrono.i>
%include <std_filesystem.i>
%include <std_function.i>
%include <std_optional.i>
%include <std_span.i>
%include <std_string_view.i>
%include <std_tuple.i>
%include <std_variant.i>
%{
#include <concepts>
#include <stdexcept>
%}

%inline %{
struct Point {
  int x = 0;
};
%}
%template() std::optional<int>;
%template() std::optional<std::string>;
%template() std::optional<Point>;
%template() std::variant<std::monostate, int, double, std::string>;
%template(Reading) std::tuple<int, std::string>;
%template() std::span<const double>;
%template() std::span<int>;
%template(IntFunction) std::function<int(int)>;
%template(Visitor) std::function<void(Point &, const std::string &)>;
%template(Handler) std::function<void()>;

%inline %{
inline std::optional<int> halved(int number) { return number % 2 ? std::nullopt : std::optional<int>(number / 2); }
inline std::string or_nobody(const std::optional<std::string> &name) { return name.value_or("nobody"); }
inline std::optional<Point> same_point(std::optional<Point> point) { return point; }
struct Settings {
  std::optional<int> limit;
};

using Cell = std::variant<std::monostate, int, double, std::string>;
inline Cell same_cell(const Cell &cell) { return cell; }
inline int index_of(Cell cell) { return static_cast<int>(cell.index()); }

inline std::tuple<int, std::string> measured() { return {3, "ok"}; }
inline int head(const std::tuple<int, std::string> &both) { return std::get<0>(both); }

inline double total(std::span<const double> values) {
  double sum = 0;
  for (double value : values) sum += value;
  return sum;
}
inline void double_all(std::span<int> values) {
  for (int &value : values) value *= 2;
}
inline std::span<const double> halves() {
  static const double values[] = {0.5, 1.5};
  return values;
}

inline std::string_view tail(std::string_view text) { return text.substr(1); }
inline std::filesystem::path as_log(std::filesystem::path path) { return path.replace_extension(".log"); }

/* Half a second is no whole number of seconds, so passing it is an error. */
inline std::chrono::milliseconds doubled(const std::chrono::milliseconds &span) { return 2 * span; }
inline std::chrono::duration<double> as_real(std::chrono::seconds span) { return span; }
inline std::chrono::system_clock::time_point next_day(std::chrono::system_clock::time_point time) { return time + std::chrono::hours(24); }

/* A callback's error passes through C++, and one that is kept outlives its caller's hold on it. */
inline int twice(std::function<int(int)> step, int start) { return step(step(start)); }
inline std::function<int(int)> adder(int more) {
  return [more](int number) { return number >= 0 ? number + more : throw std::out_of_range("negative"); };
}
inline int visited(const std::function<void(Point &, const std::string &)> &visit) {
  Point point;
  visit(point, "four");
  return point.x;
}
struct Button {
  std::function<void()> action;
  bool press() const { return action && (action(), true); }
};

class Tank {
public:
  struct Gauge {
    int level = 12;
  };
  auto litres() const { return litres_; }
  auto half() const {
    auto whole = litres();
    return whole / 2.0;
  }
  auto gauge() const { return Gauge{}; }
  auto scaled(int factor) const -> decltype(factor * 1.5) { return factor * 1.5; }

private:
  int litres_ = 41;
};

/* Only the compiler can tell that a double has no operator%, so calling that is an error. */
template <class T> struct Holder {
  T value = 7;
  T low_bit() const requires std::integral<T> { return value & 1; }
  T rest() const requires requires(T each) { each % each; } { return value % 4; }
};

typedef unsigned short port_t;
#define PORT_ECHO ((port_t)65543)
enum Grade { PASS = 'P' };
inline bool passed(Grade grade) { return grade == PASS; }
%}
%template(IntHolder) Holder<int>;
%template(RealHolder) Holder<double>;
