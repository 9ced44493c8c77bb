// flags: -c++
%module m
%inline %{
template <class T, int N = 2> struct Box {
#ifdef SWIG
  %rename(fetch) get;
  %extend { T scaled() { return $self->value * N; } }
  %typemap(check) T checked { if ($1 < T()) SWIG_exception_fail(SWIG_ValueError, "negative"); }
#endif
  typedef T value_type;
  T value = T();
  value_type get() const { return value; }
  void set(T checked) { value = checked; }
  template <class U> U as() const { return static_cast<U>(value); }
};
template <class T> struct Kind { static int which() { return 0; } };
template <class T> struct Kind<T *> { static int pointer() { return 1; } };
template <class T> struct Kind<const T *> { static int const_pointer() { return 2; } };
template <> struct Kind<char> { static int character() { return 3; } };
template <class... Ts> struct Pack { static int count(Ts...) { return sizeof...(Ts); } };
template <class T> using Tripled = Box<T, 3>;
template <class T> struct Derived : Box<T> { typename Box<T>::value_type twice() { return 2 * this->value; } };
template <class T> T larger(T a, T b) { return a > b ? a : b; }
typedef int Count;
int unbox(const Box<Count, 1 + 1> &box) { return box.value; }
%}
%extend Box { int size() { return sizeof(T); } }
%template(IntBox) Box<int>;
%template(as_double) Box<int>::as<double>;
%template(DoubleBox) Tripled<double>;
%template(Plain) Kind<int>;
%template(Pointer) Kind<int *>;
%template(ConstPointer) Kind<const int *>;
%template(Character) Kind<char>;
%template(Three) Pack<int, double, char>;
%template(IntDerived) Derived<int>;
%template(larger) larger<int>;
%template(larger) larger<double>;
