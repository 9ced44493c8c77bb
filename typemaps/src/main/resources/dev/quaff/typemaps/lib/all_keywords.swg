/* What -Wallkw reads: it renames the keywords of other languages too, so that one interface has the same names in each. */

%define %quaff_other_keyword(LANGUAGE, FORMAT, WORD)
%namewarn("314:'WORD' is a keyword in LANGUAGE, so it is renamed", rename=FORMAT) `WORD`;
%enddef

/* Where languages share a word, the later one decides its new name. */
#define %quaff_php_keyword(WORD) %quaff_other_keyword(PHP, "c_%s", WORD)
%foreach(%quaff_php_keyword, array, callable, clone, count, declare, echo, empty, enddeclare, endfor, endforeach, endif,
  endswitch, endwhile, fn, include_once, insteadof, isset, list, require_once, trait, unset)

#define %quaff_csharp_keyword(WORD) %quaff_other_keyword(CSharp, "%s_", WORD)
%foreach(%quaff_csharp_keyword, base, checked, decimal, event, fixed, implicit, internal, lock, params, readonly, sbyte, sealed,
  stackalloc, unchecked, unsafe)

#define %quaff_d_keyword(WORD) %quaff_other_keyword(D, "_%s", WORD)
%foreach(%quaff_d_keyword, alias, align, body, cast, cdouble, cent, cfloat, creal, dchar, debug, delegate, deprecated, foreach,
  foreach_reverse, idouble, ifloat, immutable, inout, invariant, ireal, mixin, nothrow, null, out, override, pragma, pure, real,
  scope, shared, string, typeof, ubyte, ucent, uint, ulong, unittest, ushort, version, wchar)

#define %quaff_go_keyword(WORD) %quaff_other_keyword(Go, "X%s", WORD)
%foreach(%quaff_go_keyword, chan, defer, fallthrough, func, go, range, select, var)

#define %quaff_ruby_keyword(WORD) %quaff_other_keyword(Ruby, "C_%s", WORD)
%foreach(%quaff_ruby_keyword, BEGIN, END, defined, elsif, ensure, rescue, retry, undef, unless)

#define %quaff_java_keyword(WORD) %quaff_other_keyword(Java, "_%s", WORD)
%foreach(%quaff_java_keyword, abstract, boolean, byte, extends, final, implements, instanceof, interface, native, strictfp, super,
  synchronized, throws, transient)

#define %quaff_lua_keyword(WORD) %quaff_other_keyword(Lua, "c_%s", WORD)
%foreach(%quaff_lua_keyword, elseif, nil, until)

#define %quaff_python_keyword(WORD) %quaff_other_keyword(Python, "_%s", WORD)
%foreach(%quaff_python_keyword, None, as, assert, async, await, def, del, elif, except, exec, finally, from, global, import, is,
  lambda, pass, print, raise, with, yield)

#define %quaff_r_keyword(WORD) %quaff_other_keyword(R, "_%s", WORD)
%foreach(%quaff_r_keyword, FALSE, Inf, NA, NaN, TRUE, function, in, next, repeat)
