/* C#'s reserved words. Its operators are static, so only %rename gets one of C++'s wrapped. */

#define %csharp_keywords abstract, as, base, bool, break, byte, case, catch, char, checked, class, const, continue, decimal, \
  default, delegate, do, double, else, enum, event, explicit, extern, false, finally, fixed, float, for, foreach, goto, if, \
  implicit, in, int, interface, internal, is, lock, long, namespace, new, null, object, operator, out, override, params, \
  private, protected, public, readonly, ref, return, sbyte, sealed, short, sizeof, stackalloc, static, string, struct, switch, \
  this, throw, true, try, typeof, uint, ulong, unchecked, unsafe, ushort, using, virtual, void, volatile, while

%define %proxy_keyword(WORD)
%namewarn("314:'WORD' is a keyword in C#, so it is wrapped as 'WORD##_'", rename="%s_") `WORD`;
%enddef
%proxy_keywords(csharp, %csharp_keywords)
%namewarn("314:a class cannot be called 'delete' in C#, so it is wrapped as 'delete_'", rename="%s_", %$isclass) "delete";
