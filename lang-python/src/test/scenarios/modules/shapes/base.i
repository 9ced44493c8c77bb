// flags: -c++ -relativeimport
%module(package="shapes") base
%{
#include "shapes/shapes.h"
%}
struct Shape { virtual ~Shape(); virtual int sides() const; };
int sides_of(const Shape &shape);
