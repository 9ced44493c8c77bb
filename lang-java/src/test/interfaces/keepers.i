/* A module that derives from a class of another. */
%module(directors="1") keepers
%include <std_string.i>
%import "animals.i"
%feature("director") Pet;
%warnfilter(516) Bowl::level;
%{
#include "animals.h"
%}
%inline %{
struct Pet : Animal {};
struct Bowl {
  int food = 3;
  const int &level() const { return food; }
  int &level() { return food; }
};
inline std::string call(const Animal &animal) { return animal.name(); }
%}
