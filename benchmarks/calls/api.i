%module api
%{
#include "api.h"
%}
%include <std_string.i>
%include <std_vector.i>
%template(Doubles) std::vector<double>;
%include "api.h"
