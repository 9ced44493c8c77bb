// flags: -c++ -relativeimport
%module(package="shapes") derived
%{
#include "shapes/shapes.h"
%}
%import "base.i"
struct Padding { virtual ~Padding(); };
struct Triangle : Padding, Shape { int sides() const; };
%inline %{
Shape *any_shape() { static Triangle one; return &one; }
struct Handle {};
struct Cookie {};
inline Handle *handle() { static Handle one; return &one; }
inline bool takes_cookie(Cookie *) { return true; }
%}
%types(Handle = Cookie);
