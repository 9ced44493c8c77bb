/* Python's names for operators, and its reserved words. */

%define %quaff_keyword(WORD)
%namewarn("314:'WORD' is a Python keyword, so it is wrapped as '_##WORD'", rename="_%s") `WORD`;
%enddef
%quaff_keyword(False) %quaff_keyword(None) %quaff_keyword(True) %quaff_keyword(and)
%quaff_keyword(as) %quaff_keyword(assert) %quaff_keyword(async) %quaff_keyword(await)
%quaff_keyword(class) %quaff_keyword(def) %quaff_keyword(del) %quaff_keyword(elif)
%quaff_keyword(except) %quaff_keyword(finally) %quaff_keyword(from)
%quaff_keyword(global) %quaff_keyword(import) %quaff_keyword(in) %quaff_keyword(is)
%quaff_keyword(lambda) %quaff_keyword(nonlocal) %quaff_keyword(not) %quaff_keyword(or)
%quaff_keyword(pass) %quaff_keyword(raise) %quaff_keyword(try)
%quaff_keyword(with) %quaff_keyword(yield)
#if QUAFF_SWIG_RELEASE < 0x040500
%quaff_keyword(exec) %quaff_keyword(print)
#endif

%define %quaff_array_operators(NAME)
%rename(__getitem__) NAME::getitem;
%rename(__setitem__) NAME::setitem;
%enddef

#ifdef __cplusplus
/* A binary operator gives NotImplemented for an operand that it cannot take. */
%define %pybinoperator(NAME, OPERATOR, SLOT_TYPE, SLOT)
%rename(NAME) OPERATOR;
%pythonmaybecall OPERATOR;
%enddef

%define %quaff_binary(NAME, SYMBOL)
%pybinoperator(__##NAME##__, *::operator SYMBOL, , )
%enddef

%define %quaff_arithmetic(NAME, SYMBOL)
%quaff_binary(NAME, SYMBOL)
%feature("reflected", "__r##NAME##__") *::operator SYMBOL;
%rename(__i##NAME##__) *::operator SYMBOL##=;
%enddef

%define %quaff_unary(NAME, SYMBOL)
%rename(NAME) *::operator SYMBOL();
%rename(NAME) *::operator SYMBOL() const;
%enddef

%quaff_arithmetic(add, +) %quaff_arithmetic(sub, -) %quaff_arithmetic(mul, *)
%quaff_arithmetic(truediv, /) %quaff_arithmetic(mod, %) %quaff_arithmetic(and, &)
%quaff_arithmetic(or, |) %quaff_arithmetic(xor, ^) %quaff_arithmetic(lshift, <<)
%quaff_arithmetic(rshift, >>)
%quaff_binary(lt, <) %quaff_binary(le, <=) %quaff_binary(gt, >) %quaff_binary(ge, >=)
%quaff_binary(eq, ==) %quaff_binary(ne, !=)
%quaff_unary(__pos__, +) %quaff_unary(__neg__, -)
%rename(__invert__) *::operator ~;
%rename(__call__) *::operator ();
%rename(__nonzero__) *::operator bool;

%namewarn("", rename="$ignore") *::operator &();
%ignorewarn(SWIGWARN_IGNORE_OPERATOR_EQ_MSG) *::operator =;
%ignorewarn(SWIGWARN_IGNORE_OPERATOR_INDEX_MSG) *::operator [];
%ignorewarn(SWIGWARN_IGNORE_OPERATOR_PLUSPLUS_MSG) *::operator ++;
%ignorewarn(SWIGWARN_IGNORE_OPERATOR_MINUSMINUS_MSG) *::operator --;
%ignorewarn(SWIGWARN_IGNORE_OPERATOR_LNOT_MSG) *::operator !;
%ignorewarn(SWIGWARN_IGNORE_OPERATOR_LAND_MSG) *::operator &&;
%ignorewarn(SWIGWARN_IGNORE_OPERATOR_LOR_MSG) *::operator ||;
%ignorewarn(SWIGWARN_IGNORE_OPERATOR_ARROWSTAR_MSG) *::operator ->*;
#endif
