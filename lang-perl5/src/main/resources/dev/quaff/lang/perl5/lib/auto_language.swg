/* Perl's part of -auto, as auto.swg describes it. */
#ifdef __cplusplus
%rename(__getitem__) *::operator [];
#endif
%include <bytes.swg>

/* No typemap of the user's needs these macros of Perl's, and libraries have names like them. */
%header %{
#undef ABORT
#undef BIN
#undef Copy
#undef Ctl
#undef DETACH
#undef DIE
#undef INIT
#undef JOIN
#undef NORMAL
#undef New
#undef Null
#undef OPCODE
#undef Poison
#undef RETURN
#undef Renew
#undef SHADOW
#undef STATIC
#undef UNLINK
#undef YIELD
#undef Zero
#undef die
#undef instr
#undef mess
#undef warn
%}

/* The wrappers need these, so they are hidden only from the headers. */
%header %{
#pragma push_macro("ENTER")
#undef ENTER
#pragma push_macro("LEAVE")
#undef LEAVE
#pragma push_macro("MARK")
#undef MARK
#pragma push_macro("SP")
#undef SP
#pragma push_macro("ST")
#undef ST
#pragma push_macro("TARG")
#undef TARG
#pragma push_macro("XS")
#undef XS
%}
%insert("extensions") %{
#pragma pop_macro("ENTER")
#pragma pop_macro("LEAVE")
#pragma pop_macro("MARK")
#pragma pop_macro("SP")
#pragma pop_macro("ST")
#pragma pop_macro("TARG")
#pragma pop_macro("XS")
%}
