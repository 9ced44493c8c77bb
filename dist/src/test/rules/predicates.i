// flags: -java -c++
%nodefault;
%rename("valued_%s", %$hasvalue) "";
%rename("fixed_%s", %$isimmutable, %$isvariable) "";
%rename("Nested%s", %$isnested) "";
%rename("const_%s", match$decl="f(int).q(const).") "";
%rename("scoped_%s", match$parentNode$scopedenum="1") "";
%rename("never_%s", %$ismemberget) "";
%immutable locked;
int plain, started = 1, locked;
enum class Mode { fast };
struct Outer { struct Inner {}; int at(int) const; int at(char); };
