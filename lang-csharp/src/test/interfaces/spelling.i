/* Features that spell the C#. */
%module spelling
%csmethodmodifiers Derived::value "public sealed override";
%csmethodmodifiers Base::hidden "";
%csconst(1);
%csconstvalue("1") START;
%inline %{
#define RATIO 0.5f
enum { START = '\1' };
struct Base {
  virtual ~Base() {}
  virtual int value() { return 1; }
  virtual int hidden() { return 2; }
};
struct Derived : Base {
  int value() override { return 3; }
};
class Handle {
  Derived held;

public:
  Derived *operator->() { return &held; }
};
%}
