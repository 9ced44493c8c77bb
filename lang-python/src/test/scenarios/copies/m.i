// flags: -c++ -- -std=c++17
%module m
%include <std_string.i>
%include <std_vector.i>
%include <std_optional.i>
%include <std_shared_ptr.i>
%include <std_unique_ptr.i>
%shared_ptr(Shared)
%unique_ptr(Plain)
%{
struct Hidden { std::vector<std::unique_ptr<int>> parts; };
%}
struct Hidden {};

%inline %{
struct Plain {
  std::string name;
  std::vector<int> numbers;
};
struct Counted {
  int generation = 0;
  Counted() {}
  Counted(const Counted &other) : generation(other.generation + 1) {}
};
struct Shared { int value = 0; };
struct Base { virtual ~Base() {} int value = 0; };
class Unique : public Base { std::vector<std::unique_ptr<int>> parts; };
class Owner {
  int *held = new int;
public:
  ~Owner() { delete held; }
};
inline Base *as_base(Unique *whole) { return whole; }
%}
%template(Doubles) std::vector<double>;
%template(Plains) std::vector<std::unique_ptr<Plain>>;
%template() std::optional<std::unique_ptr<Plain>>;
%inline %{
inline double last(const std::vector<double> &numbers) { return numbers.back(); }
inline std::optional<std::unique_ptr<Plain>> maybe() { return std::unique_ptr<Plain>(new Plain{"maybe", {}}); }
inline std::vector<std::unique_ptr<Plain>> several() {
  std::vector<std::unique_ptr<Plain>> all;
  all.push_back(*maybe());
  return all;
}
%}
