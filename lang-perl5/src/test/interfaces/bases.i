%module(package="Zoo") "Zoo::Bases"
%{
#include "bases.h"
%}
%include "bases.h"
