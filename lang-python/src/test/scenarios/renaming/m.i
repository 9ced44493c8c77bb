// flags: -c++ -w314
%module m
%rename("%(undercase)s", %$isfunction, %$ismember) "";
%rename("%(regex:/^lib_(.*)/\\u\\1/)s", regextarget=1) "^lib_";
%rename("%(strip:[COLOUR_])s", %$isenumitem) "";
%rename("$ignore", regextarget=1, fullname=1) "detail::.*";
%rename(by_text) Base::find(const char *);
%rename(short_call) pad(int);
%namewarn("900:reserved", rename="%s_") "taken";
%warnfilter(900) taken;
%inline %{
enum Colour { COLOUR_RED };
namespace detail { inline int helper() { return 1; } }
struct Base { virtual ~Base() {} int getTotalSize() { return 1; } virtual int find(const char *) { return 2; } int find(int) { return 3; } };
struct Child : Base { int find(const char *) override { return 4; } };
int lib_open() { return 5; }
int pad(int a, int b = 1) { return a + b; }
int lambda(int from) { return from; }
int taken() { return 6; }
%}
%rename(second) later;
%inline %{
int later() { return 7; }
%}
%rename(too_late) later;
