/* Java's reserved words. It has no operators, so only %rename gets one wrapped. */

#define %java_keywords abstract, assert, boolean, break, byte, case, catch, char, class, const, continue, default, do, double, \
  else, enum, extends, false, final, finally, float, for, goto, if, implements, import, instanceof, int, interface, long, native, \
  new, null, package, private, protected, public, return, short, static, strictfp, super, switch, synchronized, this, throw, \
  throws, transient, true, try, void, volatile, while

%define %proxy_keyword(WORD)
%namewarn("314:'WORD' is a keyword in Java, so it is wrapped as '_##WORD'", rename="_%s") `WORD`;
%enddef
%proxy_keywords(java, %java_keywords)
