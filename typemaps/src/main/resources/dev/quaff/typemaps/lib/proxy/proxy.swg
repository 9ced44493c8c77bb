/* What the languages with proxy classes share. Each defines what proxy/flat.swg lists, and these:
     %proxy_modifiers    its %feature for a method's modifiers
     %proxy_string(PATTERN...), %proxy_wide(PATTERN...), %proxy_member(PATTERN...) */
%include <proxy/flat.swg>
%include <proxy/strings.swg>
#ifdef __cplusplus
%include <proxy/members.swg>
#endif

/* The types whose classes are not proxies. A code typemap for SWIGTYPE is not meant for them, so each has its own. */
#define %proxy_opaque_types SWIGTYPE *, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE [], SWIGTYPE (CLASS::*)

%define %proxycode %insert("proxycode") %enddef

/* Renames the words that the language reserves, by its macro %proxy_keyword(WORD). A parameter cannot have these names,
   nor those of the locals in the library's typemaps. */
%define %proxy_keywords(LANGUAGE, WORDS...)
%foreach(%proxy_keyword, WORDS)
%pragma(LANGUAGE) reservedwords = "WORDS, ret, cPtr"
%enddef
