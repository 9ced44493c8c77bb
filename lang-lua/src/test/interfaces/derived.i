%module derived
%{
#include "bases.h"
%}
%import "bases.i"
%inline %{
struct Derived : Padding, Base {
  static int own() { return 2; }
};
inline Base base_of(const Derived &derived) { return derived; }
%}

%luacode %{
local module = ...
module.loaded = true
%}
