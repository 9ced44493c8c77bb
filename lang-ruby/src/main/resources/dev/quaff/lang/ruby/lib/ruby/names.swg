/* The names of operators, and -autorename. The generator turns a name such as __add__ into Ruby's own. */

#ifdef SWIG_RUBY_AUTORENAME
%rename("%(camelcase)s", %$isclass, %$not %$istemplate) "";
%rename("%(uppercase)s", %$isconstant) "";
%rename("%(undercase)s", %$isfunction, %$not %$istemplate) "";
#endif

%define %quaff_array_operators(NAME)
%rename(__getitem__) NAME::getitem;
%rename(__setitem__) NAME::setitem;
%enddef

#ifdef __cplusplus
#define %quaff_operator(NAME, SYMBOL...) %rename(__##NAME##__) *::operator SYMBOL;
%quaff_operator(add, +) %quaff_operator(sub, -) %quaff_operator(mul, *) %quaff_operator(div, /) %quaff_operator(mod, %)
%quaff_operator(and, &) %quaff_operator(or, |) %quaff_operator(xor, ^) %quaff_operator(invert, ~)
%quaff_operator(lshift, <<) %quaff_operator(rshift, >>) %quaff_operator(call, ())
%quaff_operator(lt, <) %quaff_operator(le, <=) %quaff_operator(gt, >) %quaff_operator(ge, >=) %quaff_operator(eq, ==)
%quaff_operator(pos, +()) %quaff_operator(pos, +() const) %quaff_operator(neg, -()) %quaff_operator(neg, -() const)

/* Ruby derives != and the compound assignments from the other operators. */
#define %quaff_no_operator(NUMBER, SYMBOL...) %ignorewarn("NUMBER:operator SYMBOL is not wrapped; %rename can give it a name") operator SYMBOL;
%namewarn("", rename="$ignore") *::operator &();
%quaff_no_operator(361, !) %quaff_no_operator(362, =) %quaff_no_operator(365, +=) %quaff_no_operator(366, -=)
%quaff_no_operator(367, *=) %quaff_no_operator(368, /=) %quaff_no_operator(369, %=) %quaff_no_operator(370, ^=)
%quaff_no_operator(371, &=) %quaff_no_operator(372, |=) %quaff_no_operator(375, <<=) %quaff_no_operator(376, >>=)
%quaff_no_operator(378, !=) %quaff_no_operator(381, &&) %quaff_no_operator(382, ||) %quaff_no_operator(383, ++)
%quaff_no_operator(384, --) %quaff_no_operator(386, ->*) %quaff_no_operator(389, [])
#endif
