// flags: -c++ -- -std=c++20
%module m
%include <std_string.i>
%{
#include <compare>
%}
%inline %{
struct Money {
  int cents;
  Money(int amount) : cents(amount) {}
  auto operator<=>(const Money &) const = default;
  friend Money operator+(const Money &left, const Money &right) { return left.cents + right.cents; }
  struct Range {
    int width = 1'000;
  };
};
inline Money operator*(int factor, const Money &money) { return factor * money.cents; }
inline Money operator-(const Money &money) { return -money.cents; }

inline std::string describe(int width) { return std::to_string(width); }
inline std::string describe(const std::string &name, int count) { return name + std::to_string(count); }
inline std::string greet(const std::string &who = "all", int times = 1) { return who + std::to_string(times); }
consteval int answer() { return 42; }
%}
