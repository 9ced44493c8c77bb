%module bases
%{
#include "bases.h"
%}
%include "bases.h"
