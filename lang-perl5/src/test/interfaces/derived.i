%module derived
%{
#include "bases.h"
%}
%import "bases.i"
%inline %{
struct Winged {
  int wings = 2;
};
struct Bird : Winged, Animal {
  Bird() { legs = 2; }
};
%}
