/* What differs when Quaff follows SWIG 4.5. */
%module(directors="1") newer
%include <std_function.i>
%feature("director") Source;
%nspacemove(moved) Point;
%template(Step) std::function<int(int)>;
%inline %{
struct Source {
  virtual ~Source() {}
  virtual int next() = 0;
};
struct Point { int x = 2; };
inline int next_of(Source &source) { return source.next(); }
inline std::function<int(int)> adder(int more) { return [more](int number) { return number + more; }; }
%}
