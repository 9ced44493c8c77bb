%module derived
%import "bases.i"
%{
#include "bases.h"
%}

%inline %{
#define STEP 2
int level = 4;
struct Tally : Named, Counter {
  static int made() { return 9; }
};
%}
