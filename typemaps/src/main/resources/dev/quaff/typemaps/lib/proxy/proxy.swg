/* What the languages with proxy classes share. Each defines what proxy/flat.swg lists, and these:
     %proxy_modifiers    its %feature for a method's modifiers
     %proxy_string(PATTERN...), %proxy_wide(PATTERN...), %proxy_member(PATTERN...) */
%include <proxy/flat.swg>
%include <proxy/strings.swg>
#ifdef __cplusplus
%include <proxy/members.swg>
#endif

%define %proxycode %insert("proxycode") %enddef

/* Gives a word that the language reserves a leading underscore. */
%define %proxy_keyword(WORD)
%namewarn("314:'WORD' is a keyword in the target language, so it is wrapped as '_##WORD'", rename="_%s") `WORD`;
%enddef

/* A parameter cannot have these names, nor those of the locals in the library's typemaps. */
%define %proxy_keywords(LANGUAGE, WORDS...)
%foreach(%proxy_keyword, WORDS)
%pragma(LANGUAGE) reservedwords = "WORDS, ret, cPtr"
%enddef
