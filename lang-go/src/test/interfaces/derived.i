%module derived
%import "bases.i"
%{
#include <string>
%}
%header { %shared_classes }
%inline %{
struct Parcel : Named, Sized {
  int size() const override { return 7; }
  const char *kind(int) const { return "number"; }
  const char *kind(const Named &) const { return "named"; }
};
%}
