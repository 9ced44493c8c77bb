// flags: -python -c++
%nodefault;
template <class T> struct Cell { T get(); };
%template(IntCell) Cell<int>;
%template(WholeCell) Cell<int>;
%extend Cell<int> { int later(); }
struct Derived : Cell<int> {};
