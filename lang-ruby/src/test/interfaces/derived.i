%module derived
%import "bases.i"
%{
#include "bases.h"
%}
%alias both_count "how_many";
%immutable fixed_count;
%inline %{
struct Both : Left, Right { double padding = 0; };
int count = 1, fixed_count = 2;
inline int both_count() { return count; }
%}
