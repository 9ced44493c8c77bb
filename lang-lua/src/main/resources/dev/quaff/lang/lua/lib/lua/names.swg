/* Lua's names for operators, and its reserved words. */

%define %quaff_keyword(WORD)
%namewarn("314:'WORD' is a Lua keyword, so it is wrapped as 'c_##WORD'", rename="c_%s") `WORD`;
%enddef
%quaff_keyword(and) %quaff_keyword(elseif) %quaff_keyword(end) %quaff_keyword(function)
%quaff_keyword(in) %quaff_keyword(local) %quaff_keyword(nil) %quaff_keyword(not)
%quaff_keyword(or) %quaff_keyword(repeat) %quaff_keyword(then) %quaff_keyword(until)

%define %quaff_array_operators(NAME)
%rename(__getitem) NAME::getitem;
%rename(__setitem) NAME::setitem;
%enddef

/* Interfaces that serve several languages use Python's names. */
%define %quaff_special_method(NAME)
%rename(__##NAME) *::__##NAME##__;
%enddef
%foreach(%quaff_special_method, add, sub, mul, div, unm, call, pow, concat, eq, lt, le, getitem, setitem)
%rename(__unm) *::__neg__;
%rename(__tostring) *::__str__;

#ifdef __cplusplus
%rename(__add) *::operator +;
%rename(__sub) *::operator -;
%rename(__mul) *::operator *;
%rename(__div) *::operator /;
%rename(__eq) *::operator ==;
%rename(__lt) *::operator <;
%rename(__le) *::operator <=;
%rename(__call) *::operator ();
%rename(__unm) *::operator -();
%rename(__unm) *::operator -() const;

/* SWIG has no names for these, so any rule of the user's must win, even one that is not for members alone. */
#define %quaff_newer_operator(NAME, SYMBOL) %rename(__##NAME, %$ismember) operator SYMBOL;
%quaff_newer_operator(mod, %) %quaff_newer_operator(band, &) %quaff_newer_operator(bor, |) %quaff_newer_operator(bxor, ^)
%quaff_newer_operator(bnot, ~) %quaff_newer_operator(shl, <<) %quaff_newer_operator(shr, >>)

%define %quaff_no_operator(SYMBOL...)
%ignorewarn("583:Lua has no metamethod for this operator; %rename can give it a name") operator SYMBOL;
%enddef
%foreach(%quaff_no_operator, =, !=, >, >=, &&, ||, !, ++, --, [], +=, -=, *=, /=, %=)

/* These must not take the names of the binary operators. */
%define %quaff_no_unary(SYMBOL)
%rename("%s") *::operator SYMBOL;
%quaff_no_operator(SYMBOL)
%enddef
%foreach(%quaff_no_unary, +(), +() const, &(), &() const)
#endif
