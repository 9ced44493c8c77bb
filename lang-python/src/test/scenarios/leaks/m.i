// flags: -c++ -- -O1
%module(directors="1") m
%include <std_string.i>
%include <std_vector.i>
%include <std_shared_ptr.i>
%shared_ptr(Shared)
%feature("director") Hook;
%template(Words) std::vector<std::string>;
%apply int *OUTPUT { int *rest };
%ignore Opaque;
%{
#include <malloc.h>
%}
%inline %{
size_t heap_in_use() { return mallinfo2().uordblks; }
struct Point { double x = 0; Point twice() const { return *this; } double dot(const Point &other) const { return x * other.x; } };
struct Line { Point start; char *label = nullptr; ~Line() { delete[] label; } };
struct Shared {};
struct Opaque { char bytes[64]; };
struct Hook { virtual ~Hook() {} virtual std::string run(const std::string &text) { return text; } };
int add(int a, int b = 1) { return a + b; }
int split(int a, int *rest) { *rest = a; return a; }
int kind(int) { return 1; }
int kind(const std::string &) { return 2; }
std::string echo(const std::string &text, int = 0) { return text; }
int first(char *text, int index) { return text[index]; }
std::vector<std::string> same(const std::vector<std::string> &words) { return words; }
std::shared_ptr<Shared> share(std::shared_ptr<Shared> shared) { return shared; }
Opaque opaque() { return Opaque(); }
std::string call(Hook &hook) { return hook.run("a text that is too long to be stored inline"); }
void fail(const std::string &text) { throw std::runtime_error(text); }
%}
