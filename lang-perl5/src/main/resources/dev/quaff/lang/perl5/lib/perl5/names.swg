/* Perl's names for operators, and the names that no sub can have. */

%define %quaff_block_name(WORD)
%namewarn("314:Perl runs a sub named 'WORD' by itself, so it is wrapped as 'c_##WORD'", %$isfunction, %$isglobal, rename="c_%s") `WORD`;
%enddef
%foreach(%quaff_block_name, BEGIN, CHECK, END, INIT, UNITCHECK)

#ifdef __cplusplus
%define %quaff_operator(NAME, SYMBOL...)
%rename(__##NAME##__) *::operator SYMBOL;
%enddef

/* A free operator whose right operand is the object becomes the reflected method. */
%define %quaff_arithmetic(NAME, SYMBOL)
%quaff_operator(NAME, SYMBOL)
%feature("reflected", "__r##NAME##__") *::operator SYMBOL;
%enddef
%quaff_arithmetic(add, +) %quaff_arithmetic(sub, -) %quaff_arithmetic(mul, *) %quaff_arithmetic(div, /)
%quaff_arithmetic(mod, %) %quaff_arithmetic(and, &) %quaff_arithmetic(or, |) %quaff_arithmetic(xor, ^)
%quaff_arithmetic(lshift, <<) %quaff_arithmetic(rshift, >>)
%quaff_operator(invert, ~) %quaff_operator(iadd, +=) %quaff_operator(isub, -=)
%quaff_operator(lt, <) %quaff_operator(le, <=) %quaff_operator(gt, >) %quaff_operator(ge, >=)
%quaff_operator(eq, ==) %quaff_operator(ne, !=) %quaff_operator(not, !) %quaff_operator(call, ())
%quaff_operator(plusplus, ++) %quaff_operator(minmin, --)
%quaff_operator(neg, -()) %quaff_operator(neg, -() const) %quaff_operator(pos, +()) %quaff_operator(pos, +() const)
%namewarn("", rename="$ignore") *::operator &();
%namewarn("", rename="$ignore") *::operator &() const;

%define %quaff_no_operator(NUMBER, SYMBOL)
%ignorewarn("NUMBER:operator SYMBOL is not wrapped; %rename can give it a name") operator SYMBOL;
%enddef
%quaff_no_operator(362, =) %quaff_no_operator(367, *=) %quaff_no_operator(368, /=) %quaff_no_operator(369, %=)
%quaff_no_operator(370, ^=) %quaff_no_operator(371, &=) %quaff_no_operator(372, |=) %quaff_no_operator(375, <<=)
%quaff_no_operator(376, >>=) %quaff_no_operator(381, &&) %quaff_no_operator(382, ||) %quaff_no_operator(386, ->*)
%quaff_no_operator(389, [])
#endif
