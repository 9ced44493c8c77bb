// flags: -python -c++
%nodefault;
struct Fixed { const int id; };
struct Refers { int &target; };
struct Derived : Fixed {};
struct Holds { Fixed parts[2]; };
struct Assigns { const int id; Assigns &operator=(const Assigns &); };
struct Static { static const int id; };
struct Copied { const int id; };
%typemap(varin) Copied "copy_bytes(&$1, $input);"
extern Fixed fixed;
extern Refers refers;
extern Derived derived;
extern Holds holds;
extern Assigns assigns;
extern Static with_static;
extern Copied copied;
