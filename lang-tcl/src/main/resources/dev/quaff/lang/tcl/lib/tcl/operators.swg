/* An operator is a method whose name is its sign. */
#ifdef __cplusplus
%define %quaff_operator(SYMBOL)
%rename(`SYMBOL`) *::operator SYMBOL;
%enddef
%foreach(%quaff_operator, +, -, *, /, %, <<, >>, &, |, ^, =)
%rename(apply) std::function::operator ();

%define %quaff_no_operator(NUMBER, SYMBOL)
%ignorewarn("NUMBER:operator SYMBOL is not wrapped; %rename can give it a name") operator SYMBOL;
%enddef
%quaff_no_operator(365, +=) %quaff_no_operator(366, -=) %quaff_no_operator(367, *=) %quaff_no_operator(368, /=)
%quaff_no_operator(369, %=) %quaff_no_operator(370, ^=) %quaff_no_operator(371, &=) %quaff_no_operator(372, |=)
%quaff_no_operator(375, <<=) %quaff_no_operator(376, >>=) %quaff_no_operator(378, !=)
#endif
