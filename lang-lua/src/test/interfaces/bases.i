%module bases
%{
#include "bases.h"
%}
%include "bases.h"
%inline %{
inline int id_of(const Base &base) { return base.id; }
inline bool knows_base() { return SWIG_TypeQuery("Base *") == SWIGTYPE_p_Base; }
%}
