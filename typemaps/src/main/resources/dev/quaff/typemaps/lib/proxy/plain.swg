/* Defines as nothing what proxy/flat.swg and proxy/strings.swg ask of a language, for one that has no proxy classes.
   Include it before them. */
%define %proxy_class_of(TYPE...) "" %enddef
#define %proxy_value(...)
#define %proxy_object(...)
#define %proxy_input(...)
#define %proxy_lent(...)
#define %proxy_lent_over(...)
#define %proxy_string(...)
#define %proxy_wide(...)
