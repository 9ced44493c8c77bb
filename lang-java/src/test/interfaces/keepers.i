/* A module that derives from a class of another. */
%module(directors="1") keepers
%include <std_string.i>
%import "animals.i"
%feature("director") Pet;
%{
#include "animals.h"
%}
%inline %{
struct Pet : Animal {};
inline std::string call(const Animal &animal) { return animal.name(); }
%}
