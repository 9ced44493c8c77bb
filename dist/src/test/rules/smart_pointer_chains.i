// flags: -python -c++
struct Curve { int rate() const; int shift(); };
template <class T> struct Ptr {};
%extend Ptr { T *operator->() { return 0; } }
%template() Ptr<Curve>;
struct ThroughExtension { Ptr<Curve> operator->(); };

%ignore Base::operator->;
struct Base { const Curve *operator->() const; };
struct Derived : Base {};
struct ThroughIgnoredBase { Derived operator->(); };

class PrivateNamesake { int rate(char); public: Curve *operator->(); };
struct Loop { Loop operator->(); };

// An ignored member does not hide what a using-declaration brings in beside it.
%nodefault;
%ignore Bent::shift;
struct Bent : Curve { using Curve::shift; int shift(int); };
struct ToBent { Bent *operator->(); };
