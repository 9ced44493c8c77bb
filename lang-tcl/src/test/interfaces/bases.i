%module bases
%{
#include "bases.h"
%}
%include "bases.h"

%inline %{
#define LIMIT 5
int base_level = 1;
inline int count_of(const Counter &counter) { return counter.count; }
%}
