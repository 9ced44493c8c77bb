// flags: -python -c++
// A nested class that is lifted to the top level gives way to what is declared there.
%nodefault;
struct Outer { struct Inner { int nested; }; struct Other {}; };
struct Outer_Inner { int declared; };
